package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;

/**
 * How unsure the forecasts are. Each margin says how far out a forecast for one year ahead may be, eight times in ten:
 * 0.05 for about 5% either way.
 *
 * @param resale the margin of resale values on top of that of prices, which they follow
 * @param unobserved a further margin on values for ages past {@code observedThrough}, which holds from period 1
 */
public record Uncertainty(
        double price,
        double resale,
        double running,
        double unobserved,
        @Internal double energy) {
    private static final double USUAL_ENERGY = 0.15;

    public static final Uncertainty NONE = new Uncertainty(0, 0, 0, 0, 0);
    public static final Uncertainty DEFAULT = new Uncertainty(0.05, 0.10, 0.05, 0.20);

    @Internal
    public Uncertainty {}

    /** With the usual margin on the price of energy, unless all the others are 0. */
    public Uncertainty(double price, double resale, double running, double unobserved) {
        this(
                price,
                resale,
                running,
                unobserved,
                price == 0 && resale == 0 && running == 0 && unobserved == 0 ? 0 : USUAL_ENERGY);
    }

    @Internal
    public Uncertainty withEnergy(double margin) {
        return new Uncertainty(price, resale, running, unobserved, margin);
    }
}
