package fleetplan.engine.bellman;

import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;

/** How a tabular strategy picks among the choices in each cell of a period. */
@FunctionalInterface
interface Rule {
    /** Writes the index of an allowed choice for each column. */
    void choose(ValuedRow row, short[] chosen);

    static Rule of(PositionModel model, Horizon horizon, Strategy.Tabular strategy) {
        return switch (strategy.type()) {
            case OPTIMAL -> Rule::optimal;
            case THRESHOLD -> Rule::threshold;
            case FIXED_AGE -> new DueRule(model, horizon, strategy.fixedAge());
            case OLDEST_FIRST, WITHIN_BUDGET -> throw new AssertionError(strategy + " has no table");
        };
    }

    static void optimal(ValuedRow row, short[] chosen) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) row.best(column);
        }
    }

    /** From the youngest age, from 1, at which replacing a class's typical unit is strictly best, its every unit is replaced. */
    static void threshold(ValuedRow row, short[] chosen) {
        int[] thresholds = new int[Limits.SUCCESSION];
        Arrays.fill(thresholds, Integer.MAX_VALUE);
        for (int column = 0; column < chosen.length; column++) {
            int age = row.age(column);
            if (age >= 1
                    && age < thresholds[row.classOf(column)]
                    && row.isTypical(column)
                    && row.action(column, row.best(column)) == Action.REPLACE) {
                thresholds[row.classOf(column)] = age;
            }
        }
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short)
                    (row.age(column) >= thresholds[row.classOf(column)]
                            ? row.bestReplacement(column)
                            : row.best(column));
        }
    }
}
