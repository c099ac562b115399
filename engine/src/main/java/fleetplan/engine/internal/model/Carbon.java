package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.Strategy;
import java.util.List;

/**
 * How a model counts emissions.
 *
 * @param priceByPeriod money a tonne, which counts as a running cost; the last repeats
 * @param scale what a tonne counts as in a {@link Choice}
 */
public record Carbon(List<Double> priceByPeriod, double scale) {
    static final Carbon FREE = new Carbon(List.of(), 1);

    public static Carbon of(Strategy strategy) {
        return new Carbon(strategy.carbonPrice(), 1);
    }

    public double price(int period) {
        return priceByPeriod.isEmpty() ? 0 : priceByPeriod.get(Math.min(period, priceByPeriod.size()) - 1);
    }
}
