package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The memory that one calculation takes. {@link Footprint} has the estimates.
 *
 * @param scenario the one that its input or its result keeps alive in the cache, if any
 * @param workingBytes what it takes while it runs, beside its result
 */
public record Demand(@Nullable Scenario scenario, long workingBytes, long resultBytes) {
    /** A sweep keeps the moves of two plans for each horizon, and the yearly figures of each. */
    public static Demand ofSweep(Scenario scenario, int lastHorizon) {
        long plans = 2L * (lastHorizon - scenario.periods() + 1);
        return new Demand(
                scenario,
                Footprint.toReplan(scenario, 1)
                        + Footprint.ofPlan(scenario, lastHorizon, false)
                        + plans * Footprint.ofMoves(scenario),
                plans * 100 * scenario.periods());
    }

    long peakBytes() {
        return workingBytes + resultBytes;
    }
}
