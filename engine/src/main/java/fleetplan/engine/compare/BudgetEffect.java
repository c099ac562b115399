package fleetplan.engine.compare;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;

/**
 * What a budget does to a plan. Amounts are differences of the objective: discounted, over the plan's whole horizon.
 *
 * @param limitCost what the plan gives up against the best plan with no limit; negative only by rounding
 * @param gainOverOldestFirst against replacing the oldest first on the same terms
 * @param oldestFirstOverspends whether that yardstick passes the budget, which makes it an unfair rival
 * @param unlimited the best plan with no limit, over the same horizon
 */
public record BudgetEffect(
        double limitCost, double gainOverOldestFirst, boolean oldestFirstOverspends, Outcome unlimited) {

    public static BudgetEffect of(Scenario scenario, Strategy.Budgeted strategy, Outcome outcome) {
        Solver solver = new Solver(scenario, scenario.horizonOf(strategy));
        Outcome unlimited = requireNonNull(
                solver.solve(new Strategy.Optimal("", strategy.horizon())).outcome());
        Outcome yardstick =
                requireNonNull(solver.solve(new Strategy.OldestFirst("", strategy.horizon(), strategy.budget()))
                        .outcome());
        return new BudgetEffect(
                difference(unlimited, outcome),
                difference(outcome, yardstick),
                Allowance.of(scenario, strategy)
                        .firstOverspent(yardstick.projection())
                        .isPresent(),
                unlimited);
    }

    private static double difference(Outcome first, Outcome second) {
        double firstValue = first.measures().objective();
        double secondValue = second.measures().objective();
        return Tolerance.equal(firstValue, secondValue, 0) ? 0 : firstValue - secondValue;
    }
}
