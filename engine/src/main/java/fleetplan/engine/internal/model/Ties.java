package fleetplan.engine.internal.model;

/** When two amounts differ only by rounding. {@code cash.Tolerance} is its public view. */
public final class Ties {
    public static final double RELATIVE = 1e-9;

    private Ties() {}

    public static boolean equal(double first, double second, double scale) {
        return Math.abs(first - second) <= RELATIVE * Math.max(Math.max(Math.abs(first), Math.abs(second)), scale);
    }

    public static boolean exceeds(double first, double second, double scale) {
        return first > second && !equal(first, second, scale);
    }
}
