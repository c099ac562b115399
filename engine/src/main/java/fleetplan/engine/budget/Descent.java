package fleetplan.engine.budget;

import java.util.Arrays;

/**
 * Walks down a smooth convex function by the BFGS method. What it learns about the curvature is kept from one
 * function to the next, so a series of ever sharper functions is cheap to follow.
 */
final class Descent {
    private static final int MOST_TRIALS = 24;
    private static final double ENOUGH_FALL = 1e-4;
    private static final double ENOUGH_FLATTENING = 0.9;

    /** Returns its value at a point and writes its gradient there. */
    @FunctionalInterface
    interface Surface {
        double at(double[] point, double[] gradient);
    }

    private final double[][] inverseCurvature;
    private double[] point;
    private double[] gradient;
    private double value;
    private int evaluations;

    /** Starts at the origin. {@code sensitivity} guesses the step along each axis that changes its slope by 1. */
    Descent(double[] sensitivity) {
        point = new double[sensitivity.length];
        gradient = new double[sensitivity.length];
        inverseCurvature = new double[sensitivity.length][sensitivity.length];
        for (int i = 0; i < sensitivity.length; i++) {
            inverseCurvature[i][i] = sensitivity[i];
        }
    }

    double[] point() {
        return point;
    }

    double value() {
        return value;
    }

    int evaluations() {
        return evaluations;
    }

    /** Goes on until no slope is steeper than {@code flat}, no step helps, or the count of evaluations is reached. */
    void minimise(Surface surface, double flat, int evaluationLimit) {
        value = surface.at(point, gradient);
        evaluations++;
        boolean moving = true;
        while (moving && evaluations < evaluationLimit && Vectors.largestMagnitude(gradient) > flat) {
            moving = step(surface);
        }
    }

    private boolean step(Surface surface) {
        double[] uphill = timesInverseCurvature(gradient);
        double slope = Vectors.dot(uphill, gradient);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int trial = 1; trial <= MOST_TRIALS && slope > 0; trial++) {
            double[] next = Vectors.along(point, -length, uphill);
            double[] nextGradient = new double[next.length];
            double nextValue = surface.at(next, nextGradient);
            double nextSlope = Vectors.dot(uphill, nextGradient);
            evaluations++;
            // A convex function that is still falling has fallen, even where rounding hides it.
            boolean fell =
                    Double.isFinite(nextValue) && (nextSlope >= 0 || nextValue <= value - ENOUGH_FALL * length * slope);
            boolean flattened = nextSlope <= ENOUGH_FLATTENING * slope;
            if (fell && (flattened || trial == MOST_TRIALS)) {
                if (flattened) {
                    learn(Vectors.along(next, -1, point), Vectors.along(nextGradient, -1, gradient));
                }
                point = next;
                gradient = nextGradient;
                value = nextValue;
                return flattened;
            }
            if (fell) {
                tooShort = length;
            } else {
                tooLong = length;
            }
            length = tooLong == Double.POSITIVE_INFINITY ? 3 * length : tooShort + (tooLong - tooShort) / 3;
        }
        return false;
    }

    private void learn(double[] step, double[] gradientChange) {
        double curvature = Vectors.dot(step, gradientChange);
        double[] expected = timesInverseCurvature(gradientChange);
        double stretch = 1 + Vectors.dot(expected, gradientChange) / curvature;
        for (int i = 0; i < step.length; i++) {
            double ofStep = (stretch * step[i] - expected[i]) / curvature;
            double ofExpected = step[i] / curvature;
            for (int j = 0; j < step.length; j++) {
                inverseCurvature[i][j] += ofStep * step[j] - ofExpected * expected[j];
            }
        }
    }

    private double[] timesInverseCurvature(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> Vectors.dot(inverseCurvature[i], vector));
        return product;
    }
}
