package fleetplan.engine.bellman;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.scenario.Strategy;

/** How a tabular strategy picks among the choices in each cell of a period. */
@FunctionalInterface
interface Rule {
    /** Writes the index of an allowed choice for each column. */
    void choose(ValuedRow row, short[] chosen);

    static Rule of(Strategy.Tabular strategy, UnitCash cash) {
        return switch (strategy.type()) {
            case OPTIMAL -> Rule::optimal;
            case THRESHOLD -> Rule::threshold;
            case FIXED_AGE -> fixedAge(strategy.fixedAge().orElseGet(() -> EconomicLife.dueAge(cash)));
            case OLDEST_FIRST, WITHIN_BUDGET -> throw new AssertionError(strategy + " has no table");
        };
    }

    static void optimal(ValuedRow row, short[] chosen) {
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) row.best(column);
        }
    }

    /** From the youngest age, from 1, at which replacing is strictly best, every older unit is replaced too. */
    static void threshold(ValuedRow row, short[] chosen) {
        boolean isPastThreshold = false;
        for (int column = 0; column < chosen.length; column++) {
            chosen[column] = (short) (isPastThreshold ? row.bestReplacement(column) : row.best(column));
            isPastThreshold |= row.model().action(chosen[column]) == Action.REPLACE && row.age(column) >= 1;
        }
    }

    /** Takes the first replacement on offer once a unit is due or cannot be kept. */
    static Rule fixedAge(int life) {
        return (row, chosen) -> {
            PositionModel model = row.model();
            for (int column = 0; column < chosen.length; column++) {
                boolean isDue = model.lifeUsed(row.period(), model.state(column), life) >= 1;
                chosen[column] = (short)
                        (!isDue && row.mayKeep(column)
                                ? Choices.KEEP
                                : row.choices(column).replacing());
            }
        };
    }
}
