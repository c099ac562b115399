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

    /** Adds {@code factor x direction} to a vector, in place. */
    static void add(double[] vector, double factor, double[] direction) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * direction[i];
        }
    }

    static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = dot(matrix[row], vector);
        }
        return product;
    }
}
