package fleetplan.engine.cash;

import fleetplan.engine.internal.Internal;

/**
 * The one rule for when a difference between two strategies is too small to choose by. Choices within a plan are
 * settled far more finely, by {@link Tolerance}.
 */
@Internal
public final class Materiality {
    /** Of money or tonnes. No forecast of prices or running costs is this good. */
    public static final double SHARE = 0.001;

    /** Of an average age, in steps. */
    private static final double AGE = 0.1;

    private Materiality() {}

    /** Whether a difference counts, beside the total that it is a difference of. */
    public static boolean matters(double difference, double total) {
        return Math.abs(difference) > SHARE * Math.abs(total);
    }

    public static boolean differ(double first, double second) {
        return matters(first - second, Math.max(Math.abs(first), Math.abs(second)));
    }

    public static boolean agesDiffer(double first, double second) {
        return Math.abs(first - second) >= AGE;
    }
}
