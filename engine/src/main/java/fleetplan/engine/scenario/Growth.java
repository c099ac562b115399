package fleetplan.engine.scenario;

import java.util.List;

/** How an amount changes from period to period. */
public sealed interface Growth {
    Growth NONE = new Rate(0);

    /** The multiplier in a period, counted from 1. */
    double factor(int period, Step step);

    /** A yearly rate: 0.03 for 3%. */
    record Rate(double yearly) implements Growth {
        @Override
        public double factor(int period, Step step) {
            return step.compound(yearly, period - 1);
        }
    }

    /** One multiplier a period; the last one repeats. */
    record Multipliers(List<Double> byPeriod) implements Growth {
        public Multipliers {
            byPeriod = List.copyOf(byPeriod);
        }

        @Override
        public double factor(int period, Step step) {
            return byPeriod.get(Math.min(period, byPeriod.size()) - 1);
        }
    }
}
