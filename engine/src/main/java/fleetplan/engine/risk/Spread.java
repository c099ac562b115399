package fleetplan.engine.risk;

import org.apache.commons.statistics.descriptive.Quantile;

/** The 10th, 50th and 90th percentiles of a figure over the simulated futures. */
public record Spread(double low, double median, double high) {
    private static final Quantile QUANTILE = Quantile.withDefaults().withCopy(true);

    static Spread of(double[] byDraw) {
        double[] at = QUANTILE.evaluate(byDraw, 0.1, 0.5, 0.9);
        return new Spread(at[0], at[1], at[2]);
    }
}
