package fleetplan.engine.compare;

import fleetplan.engine.plan.Measures;

/** A figure that strategies are compared on. The objective is not one: it means nothing across horizons. */
public enum Measure {
    TOTAL_PROFIT(true),
    PRESENT_VALUE(true),
    EARLY_PROFIT(true),
    TOTAL_INVESTMENT(false),
    PEAK_INVESTMENT(false),
    CLOSING_AGE(false),
    CLOSING_RESALE(true),
    LONG_RUN_LOSS(false);

    private final boolean higherIsBetter;

    Measure(boolean higherIsBetter) {
        this.higherIsBetter = higherIsBetter;
    }

    public boolean higherIsBetter() {
        return higherIsBetter;
    }

    /** The figure; {@code earlyPeriods} is how many periods count as early. An empty fleet has age 0. */
    public double of(Measures measures, int earlyPeriods) {
        return switch (this) {
            case TOTAL_PROFIT -> measures.totalProfit();
            case PRESENT_VALUE -> measures.presentValue();
            case EARLY_PROFIT -> measures.profitThrough(earlyPeriods);
            case TOTAL_INVESTMENT -> measures.totalInvestment();
            case PEAK_INVESTMENT -> measures.peakInvestment();
            case CLOSING_AGE -> measures.closingAverageAge().orElse(0);
            case CLOSING_RESALE -> measures.closingResale();
            case LONG_RUN_LOSS -> measures.longRunLoss();
        };
    }
}
