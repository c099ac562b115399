package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Multipliers by period and by build. Most curves of a scenario grow alike, and powers are slow, so each is made once. */
final class GrowthFactors {
    private static final double[] NO_GROWTH = {1, 1};

    private final Step step;
    private final int lastPeriod;
    private final Map<Growth, double[]> made = new HashMap<>();

    /** The multipliers of a yearly rate, by the steps from period 1 to a unit's build. */
    static final class ByBuild {
        private final int oldest;
        private final double[] factors;

        private ByBuild(double rate, Step step, int oldest, int lastPeriod) {
            this.oldest = oldest;
            factors = new double[oldest + lastPeriod];
            Arrays.setAll(factors, index -> step.compound(rate, index - oldest));
        }

        /** No unit that can be in the fleet is older than the first. */
        double at(int built) {
            return factors[Math.max(0, built + oldest)];
        }
    }

    GrowthFactors(Step step, int lastPeriod) {
        this.step = step;
        this.lastPeriod = lastPeriod;
    }

    /** Nothing grows or improves, and only period 1 is known. */
    static GrowthFactors none(Step step) {
        return new GrowthFactors(step, 0);
    }

    Step step() {
        return step;
    }

    /** Indexed by period; entry 0 is unused. */
    double[] of(Growth growth) {
        return lastPeriod == 0
                ? NO_GROWTH
                : made.computeIfAbsent(growth, unused -> {
                    double[] factors = new double[lastPeriod + 1];
                    for (int period = 1; period <= lastPeriod; period++) {
                        factors[period] = growth.factor(period, step);
                    }
                    return factors;
                });
    }

    /** Null where all builds are alike. */
    @Nullable
    ByBuild byBuild(double rate, EquipmentClass equipment) {
        if (rate == 0 || lastPeriod == 0) {
            return null;
        }
        int oldest = equipment.fleet().stream().mapToInt(FleetRow::age).reduce(Limits.AGES, Math::max);
        return new ByBuild(rate, step, oldest, lastPeriod);
    }
}
