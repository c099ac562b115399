package fleetplan.engine.scenario;

/**
 * How unsure the forecasts are. Each margin says how far out a forecast for one year ahead may be, eight times in ten:
 * 0.05 for about 5% either way.
 *
 * @param resale the margin of resale values on top of that of prices, which they follow
 * @param unobserved a further margin on values for ages past {@code observedThrough}, which holds from period 1
 */
public record Uncertainty(double price, double resale, double running, double unobserved) {
    public static final Uncertainty NONE = new Uncertainty(0, 0, 0, 0);
    public static final Uncertainty DEFAULT = new Uncertainty(0.05, 0.10, 0.05, 0.20);
}
