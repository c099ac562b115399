package fleetplan.engine.cash;

import fleetplan.engine.internal.model.Ties;

/** The one relative tolerance that settles ties, equal level costs and whether the money left is enough. */
public final class Tolerance {
    public static final double RELATIVE = Ties.RELATIVE;

    private Tolerance() {}

    /** Whether two amounts are the same, given a typical amount such as the price. */
    public static boolean equal(double first, double second, double scale) {
        return Ties.equal(first, second, scale);
    }

    /** Whether the first amount is larger by more than rounding. */
    public static boolean exceeds(double first, double second, double scale) {
        return Ties.exceeds(first, second, scale);
    }
}
