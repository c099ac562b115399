package fleetplan.engine.cash;

/** The one relative tolerance that settles ties, equal level costs and whether the money left is enough. */
public final class Tolerance {
    public static final double RELATIVE = 1e-9;

    private Tolerance() {}

    /** Whether two amounts are the same, given a typical amount such as the price. */
    public static boolean equal(double first, double second, double scale) {
        return Math.abs(first - second) <= RELATIVE * Math.max(Math.max(Math.abs(first), Math.abs(second)), scale);
    }

    /** Whether the first amount is larger by more than rounding. */
    public static boolean exceeds(double first, double second, double scale) {
        return first > second && !equal(first, second, scale);
    }
}
