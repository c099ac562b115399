package fleetplan.engine.budget;

import java.util.Arrays;

/** Sums in a fixed order, so that every machine gets the same last digit. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** {@code base + factor x direction} */
    static double[] along(double[] base, double factor, double[] direction) {
        double[] sum = new double[base.length];
        Arrays.setAll(sum, i -> base[i] + factor * direction[i]);
        return sum;
    }

    static double largestMagnitude(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).reduce(0, Math::max);
    }
}
