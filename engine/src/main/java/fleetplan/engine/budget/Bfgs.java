package fleetplan.engine.budget;

/**
 * Minimises a smooth convex function by the BFGS method, with a line search on the weak Wolfe conditions (Nocedal and
 * Wright, "Numerical Optimization", chapters 3 and 6). The inverse Hessian is kept from one function to the next, so a
 * series of ever sharper functions is cheap to follow.
 */
final class Bfgs {
    private static final int MAX_TRIALS = 24;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double CURVATURE = 0.9;

    /** Returns its value at a point and writes its gradient there. */
    @FunctionalInterface
    interface Objective {
        double at(double[] point, double[] gradient);
    }

    private final double[][] inverseHessian;
    private double[] point;
    private double[] gradient;
    private double value;
    private int evaluations;

    /** Starts at the origin. {@code sensitivity} guesses the step along each axis that changes its slope by 1. */
    Bfgs(double[] sensitivity) {
        point = new double[sensitivity.length];
        gradient = new double[sensitivity.length];
        inverseHessian = new double[sensitivity.length][sensitivity.length];
        for (int i = 0; i < sensitivity.length; i++) {
            inverseHessian[i][i] = sensitivity[i];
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

    /** Goes on until no slope is steeper than {@code tolerance}, no step helps, or the count of evaluations is reached. */
    void minimise(Objective objective, double tolerance, int evaluationLimit) {
        value = objective.at(point, gradient);
        evaluations++;
        boolean moving = true;
        while (moving && evaluations < evaluationLimit && Vectors.largestMagnitude(gradient) > tolerance) {
            moving = step(objective);
        }
    }

    private boolean step(Objective objective) {
        double[] uphill = Vectors.times(inverseHessian, gradient);
        double slope = Vectors.dot(uphill, gradient);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int trial = 1; trial <= MAX_TRIALS && slope > 0; trial++) {
            double[] next = Vectors.along(point, -length, uphill);
            double[] nextGradient = new double[next.length];
            double nextValue = objective.at(next, nextGradient);
            double nextSlope = Vectors.dot(uphill, nextGradient);
            evaluations++;
            // By convexity, a slope that still points down proves a decrease, even where rounding error hides it.
            boolean fell = Double.isFinite(nextValue)
                    && (nextSlope >= 0 || nextValue <= value - SUFFICIENT_DECREASE * length * slope);
            boolean flattened = nextSlope <= CURVATURE * slope;
            if (fell && (flattened || trial == MAX_TRIALS)) {
                if (flattened) {
                    updateHessian(Vectors.along(next, -1, point), Vectors.along(nextGradient, -1, gradient));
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

    private void updateHessian(double[] step, double[] gradientChange) {
        double curvature = Vectors.dot(step, gradientChange);
        double[] expected = Vectors.times(inverseHessian, gradientChange);
        double stretch = 1 + Vectors.dot(expected, gradientChange) / curvature;
        for (int i = 0; i < step.length; i++) {
            double ofStep = (stretch * step[i] - expected[i]) / curvature;
            double ofExpected = step[i] / curvature;
            for (int j = 0; j < step.length; j++) {
                inverseHessian[i][j] += ofStep * step[j] - ofExpected * expected[j];
            }
        }
    }
}
