package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The memory that one calculation takes. {@link SolverFootprint} has the estimates.
 *
 * @param scenario the one that its input or its result keeps alive in the cache, if any
 * @param workingBytes what it takes while it runs, beside its result
 */
public record Demand(@Nullable Scenario scenario, long workingBytes, long resultBytes) {
    /** A sweep gives the figures by period of two plans for each horizon. */
    public static Demand ofSweep(Scenario scenario, int lastHorizon) {
        long plans = 2L * (lastHorizon - scenario.periods() + 1);
        return new Demand(
                scenario, new SolverFootprint(scenario).toSweep(lastHorizon), plans * 100 * scenario.periods());
    }

    /** Solving the strategies that need a search, or the others. */
    static Demand ofSolving(Scenario scenario, boolean searched) {
        SolverFootprint footprint = new SolverFootprint(scenario);
        return new Demand(
                scenario,
                Math.max(footprint.toSolve(), searched ? footprint.toSearch() : 0),
                footprint.ofResult(searched));
    }

    long peakBytes() {
        return workingBytes + resultBytes;
    }
}
