package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Step;
import java.util.HashMap;
import java.util.Map;

/** Growth multipliers by period. Most curves of a scenario grow alike, and powers are slow, so each is made once. */
final class GrowthFactors {
    private final Step step;
    private final int lastPeriod;
    private final Map<Growth, double[]> made = new HashMap<>();

    GrowthFactors(Step step, int lastPeriod) {
        this.step = step;
        this.lastPeriod = lastPeriod;
    }

    /** Indexed by period; entry 0 is unused. */
    double[] of(Growth growth) {
        return made.computeIfAbsent(growth, unused -> {
            double[] factors = new double[lastPeriod + 1];
            for (int period = 1; period <= lastPeriod; period++) {
                factors[period] = growth.factor(period, step);
            }
            return factors;
        });
    }
}
