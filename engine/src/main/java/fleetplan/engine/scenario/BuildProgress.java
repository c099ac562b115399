package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.stream.DoubleStream;

/** The yearly rates by which the figures of later builds differ: -0.02 where each year's model costs 2% less to run. */
@Internal
public record BuildProgress(double cost, double revenue, double profit, double energy, double emissions) {
    public static final BuildProgress NONE = new BuildProgress(0, 0, 0, 0, 0);

    public double of(Curve curve) {
        return switch (curve) {
            case COST -> cost;
            case REVENUE -> revenue;
            case PROFIT -> profit;
            case RESALE -> 0;
        };
    }

    DoubleStream rates() {
        return DoubleStream.of(cost, revenue, profit, energy, emissions);
    }
}
