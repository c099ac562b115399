package fleetplan.engine.budget;

/**
 * The terms that all classes' {@link PricedTable}s share.
 *
 * @param multipliers by row
 * @param smoothing the share of a class's price within which two choices split a cohort
 * @param valueWeight 1, or 0 to count nothing but the charges for usage
 */
@SuppressWarnings("ArrayRecordComponent")
record Pricing(double[] multipliers, double smoothing, double valueWeight) {
    static Pricing exact(double[] multipliers) {
        return smoothed(multipliers, 0);
    }

    static Pricing smoothed(double[] multipliers, double smoothing) {
        return new Pricing(multipliers, smoothing, 1);
    }

    static Pricing chargesOnly(double[] multipliers) {
        return new Pricing(multipliers, 0, 0);
    }
}
