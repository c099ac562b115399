package fleetplan.engine.budget;

/** The inverse of a simplex basis, kept up to date as the basis changes. It starts as that of all slacks. */
final class BasisInverse {

    private final double[][] rows;
    private long work;

    BasisInverse(int size) {
        rows = new double[size][size];
        for (int row = 0; row < size; row++) {
            rows[row][row] = 1;
        }
    }

    /** Not to be changed. */
    double[] row(int place) {
        return rows[place];
    }

    double[] times(double[] vector) {
        work += (long) rows.length * rows.length;
        return Vectors.times(rows, vector);
    }

    /** A step of Gauss-Jordan elimination. {@code fall} is the entering vector {@link #times} this. */
    void exchange(int leaving, double[] fall) {
        Vectors.scale(rows[leaving], 1 / fall[leaving]);
        for (int i = 0; i < fall.length; i++) {
            if (i != leaving && fall[i] != 0) {
                Vectors.add(rows[i], -fall[i], rows[leaving]);
            }
        }
        work += (long) rows.length * rows.length;
    }

    void addRow(int from, int to) {
        Vectors.add(rows[to], 1, rows[from]);
    }

    void negateRow(int place) {
        Vectors.scale(rows[place], -1);
    }

    /** About how many multiplications it has taken. */
    long work() {
        return work;
    }
}
