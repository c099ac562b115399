package fleetplan.engine.bellman;

import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** How a tabular strategy picks among the choices in each cell of a period. */
@FunctionalInterface
interface Rule {
    /** Writes the index of an allowed choice for each column. */
    void choose(ValuedRow row, short[] chosen);

    static Rule of(Strategy.Tabular strategy) {
        return switch (strategy.type()) {
            case OPTIMAL -> Rule::optimal;
            case THRESHOLD -> Rule::threshold;
            case FIXED_AGE -> strategy.fixedAge().map(Rule::atAge).orElse(Rule::whenDue);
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

    static Rule atAge(int age) {
        return (row, chosen) -> replaceWhere(row, chosen, column -> row.age(column) >= age);
    }

    /** By age and meter. */
    static void whenDue(ValuedRow row, short[] chosen) {
        replaceWhere(row, chosen, column -> row.lifeUsed(column) >= 1);
    }

    /** Takes the first replacement on offer once a unit is due or cannot be kept. */
    private static void replaceWhere(ValuedRow row, short[] chosen, IntPredicate isDue) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] =
                    (short) (!isDue.test(column) && row.mayKeep(column) ? Choices.KEEP : row.firstReplacement(column));
        }
    }
}
