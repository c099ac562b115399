package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.OptionalDouble;

class BruteForceTest {
    /** Even seeds have one class and odd seeds two. */
    private static TinyBudgets tiny(int seed) {
        return new TinyBudgets(seed / 2, 1 + seed % 2);
    }

    @Seeded(count = 600)
    void findsAndProvesWhatTryingEveryPlanFinds(int seed) {
        TinyBudgets tiny = tiny(seed);
        Budget budget = tiny.strategy.budget();
        StrategyResult result = new Solver(tiny.scenario).solve(tiny.strategy);
        OptionalDouble best = tiny.best(budget);

        if (best.isPresent()) {
            assertThat(result.report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
            assertThat(result.outcome().measures().objective()).isCloseTo(best.getAsDouble(), within(1e-6));
            assertThat(TinyBudgets.fits(tiny.scenario, result.outcome().projection(), budget))
                    .isTrue();
        } else {
            assertThat(result.report().status()).isEqualTo(BudgetReport.Status.INFEASIBLE);
            assertThat(result.outcome()).isNull();
            double least = ((BudgetReport.NoPlan) result.report()).leastBudget();
            assertThat(tiny.best(budget.withFlatAmount(least))).isPresent();
            assertThat(least == 0
                            || tiny.best(budget.withFlatAmount(0.998 * least)).isEmpty())
                    .isTrue();
        }
    }

    /** A fleet of many copies, with as many times the money, can do what one copy can. It is too large to enumerate. */
    @Seeded(count = 600)
    void aLargeFleetDoesAboutAsWellAsItsTinyModel(int seed) {
        int copies = 100_000;
        TinyBudgets tiny = tiny(seed);
        Budget one = tiny.strategy.budget();
        Budget budget = new Budget(
                one.amounts().stream().map(amount -> copies * amount).toList(),
                one.per(),
                one.growth(),
                one.basis(),
                one.carryOver());
        Scenario large = tiny.scenario.toBuilder()
                .classes(tiny.scenario.classes().stream()
                        .map(each -> each.toBuilder()
                                .fleet(each.fleet().stream()
                                        .map(row -> new FleetRow(row.age(), copies * row.count()))
                                        .toList())
                                .build())
                        .toList())
                .build();
        StrategyResult result = new Solver(large).solve(new Strategy.WithinBudget("Large", null, budget));

        if (result.report() instanceof BudgetReport.Planned planned) {
            double attainable = copies * tiny.best(one).orElse(Double.NEGATIVE_INFINITY);
            assertThat(TinyBudgets.fits(large, result.outcome().projection(), budget))
                    .isTrue();
            assertThat(planned.bound()).isGreaterThanOrEqualTo(attainable - 0.1);
            assertThat(result.outcome().measures().objective()).isGreaterThan(attainable - 0.01 * copies);
        } else {
            assertThat(tiny.best(one)).isEmpty();
        }
    }

    @Seeded(count = 600)
    void theDualBoundNeverRulesOutTheBestPlan(int seed) {
        TinyBudgets tiny = tiny(seed);
        Budget budget = tiny.strategy.budget();
        BudgetProblem problem = BudgetProblem.of(tiny.scenario, UnitCash.of(tiny.scenario), tiny.strategy);
        MultiplierSearch dual = new MultiplierSearch(problem, new LagrangianRelaxation(problem));

        assertThat(dual.minimise(Progress.IGNORED).value())
                .isGreaterThanOrEqualTo(tiny.best(budget).orElse(Double.NEGATIVE_INFINITY) - 1e-6);
    }
}
