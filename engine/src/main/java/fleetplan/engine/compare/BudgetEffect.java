package fleetplan.engine.compare;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import java.util.function.Function;

/**
 * What a budget does to a plan. Amounts are differences of the objective: discounted, over the plan's whole horizon.
 *
 * @param limitCost what the plan gives up against the best plan with no limit; negative only by rounding
 * @param gainOverOldestFirst against replacing the oldest first on the same terms; 0 where only emissions are limited
 * @param oldestFirstOverspends whether that yardstick passes the budget, which makes it an unfair rival
 */
public record BudgetEffect(double limitCost, double gainOverOldestFirst, boolean oldestFirstOverspends) {

    /** {@code outcomeOf} solves the two strategies that the plan is held against, perhaps from a cache. */
    public static BudgetEffect of(
            Scenario scenario, Strategy.Budgeted strategy, Outcome outcome, Function<Strategy, Outcome> outcomeOf) {
        Outcome unlimited = outcomeOf.apply(strategy.withNoLimit());
        double limitCost =
                difference(unlimited.measures().objective(), outcome.measures().objective());
        if (!strategy.budget().isLimit()) {
            return new BudgetEffect(limitCost, 0, false);
        }
        Outcome yardstick =
                outcomeOf.apply(new Strategy.OldestFirst("Oldest first", strategy.horizon(), strategy.budget()));
        return new BudgetEffect(
                limitCost,
                difference(
                        outcome.measures().objective(),
                        yardstick.measures().objective()
                                - yardstick.projection().carbonCost(strategy)),
                Allowance.of(scenario, strategy)
                        .firstOverspent(yardstick.projection())
                        .isPresent());
    }

    private static double difference(double firstValue, double secondValue) {
        return Tolerance.equal(firstValue, secondValue, 0) ? 0 : firstValue - secondValue;
    }
}
