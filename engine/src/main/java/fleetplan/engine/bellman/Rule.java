package fleetplan.engine.bellman;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.scenario.Strategy;
import java.util.function.IntPredicate;

/** How a tabular strategy picks among the choices in each cell of a period. */
@FunctionalInterface
interface Rule {
    /** Writes the index of an allowed choice for each column. */
    void choose(ValuedRow row, short[] chosen);

    static Rule of(Strategy.Tabular strategy, UnitCash cash) {
        return switch (strategy.type()) {
            case OPTIMAL -> Rule::optimal;
            case THRESHOLD -> Rule::threshold;
            case FIXED_AGE -> strategy.fixedAge().map(Rule::atAge).orElseGet(() -> whenDue(EconomicLife.dueAge(cash)));
            case OLDEST_FIRST, WITHIN_BUDGET -> throw new AssertionError(strategy + " has no table");
        };
    }

    static void optimal(ValuedRow row, short[] chosen) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) row.best(column);
        }
    }

    /** From the youngest age, from 1, at which replacing the typical unit is strictly best, every unit is replaced. */
    static void threshold(ValuedRow row, short[] chosen) {
        int threshold = Integer.MAX_VALUE;
        for (int column = 0; column < chosen.length && threshold == Integer.MAX_VALUE; column++) {
            if (row.isTypical(column)
                    && row.age(column) >= 1
                    && row.action(column, row.best(column)) == Action.REPLACE) {
                threshold = row.age(column);
            }
        }
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) (row.age(column) >= threshold ? row.bestReplacement(column) : row.best(column));
        }
    }

    static Rule atAge(int age) {
        return (row, chosen) -> replaceWhere(row, chosen, column -> row.age(column) >= age);
    }

    /** By age and meter. */
    static Rule whenDue(int life) {
        return (row, chosen) -> replaceWhere(row, chosen, column -> row.lifeUsed(column, life) >= 1);
    }

    /** Takes the first replacement on offer once a unit is due or cannot be kept. */
    private static void replaceWhere(ValuedRow row, short[] chosen, IntPredicate isDue) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short)
                    (!isDue.test(column) && row.mayKeep(column)
                            ? Choices.KEEP
                            : row.choices(column).replacing());
        }
    }
}
