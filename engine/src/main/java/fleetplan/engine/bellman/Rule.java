package fleetplan.engine.bellman;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Strategy;
import java.util.Objects;

/** How a tabular strategy settles a cell where keeping is allowed. */
@FunctionalInterface
interface Rule {
    /** {@code wonYounger} tells whether replacing strictly won at a younger age, from 1, in the same period. */
    boolean replaces(int age, boolean replacingWins, boolean wonYounger);

    static Rule of(Strategy.Tabular strategy, UnitCash cash) {
        if (strategy instanceof Strategy.FixedAge fixed) {
            int dueAge = Objects.requireNonNullElseGet(fixed.age(), () -> EconomicLife.dueAge(cash));
            return (age, replacingWins, wonYounger) -> age >= dueAge;
        }
        if (strategy instanceof Strategy.Threshold) {
            return (age, replacingWins, wonYounger) -> replacingWins || wonYounger;
        }
        if (strategy instanceof Strategy.Optimal) {
            return (age, replacingWins, wonYounger) -> replacingWins;
        }
        throw new AssertionError("No rule for " + strategy);
    }
}
