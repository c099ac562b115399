package fleetplan.engine.risk;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BudgetRiskTest {
    private static Result paperWith(Strategy strategy) {
        return Solver.solve(PaperExample.scenario().toBuilder()
                .strategies(List.of(strategy))
                .build());
    }

    private static StressResult.Row stressed(Result result, StressTest test) {
        return StressTester.run(result, test, Progress.IGNORED).rows().get(0);
    }

    private static Simulation.Overspending overspending(Result result, Uncertainty uncertainty) {
        RiskSettings settings = RiskSettings.DEFAULT.withSimulation(uncertainty, 20_000, 1);
        return requireNonNull(Simulation.run(result, settings, Progress.IGNORED)
                .outlooks()
                .get(0)
                .overspending());
    }

    /** Twelve periods of a fleet with growth, under a tight budget on seeded terms. */
    private static Result oldestFirst(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Budget budget = new Budget(
                List.of(random.nextDouble(5, 60)),
                random.nextBoolean() ? Budget.Per.YEAR : Budget.Per.STEP,
                0.05,
                random.nextBoolean() ? Budget.Basis.NET : Budget.Basis.GROSS,
                random.nextBoolean());
        return Solver.solve(SmallScenarios.random(seed, true, true).toBuilder()
                .periods(12)
                .strategies(List.of(new Strategy.OldestFirst("Oldest first", null, budget)))
                .build());
    }

    @Seeded
    void withNoMoveTheRemainderOfABudgetGivesTheSamePlan(int seed) {
        StressResult.Row row = stressed(oldestFirst(seed), new StressTest(Driver.PRICE, 0, 1 + seed % 13));
        assertThat(row.replanned()).isEqualTo(row.staying());
    }

    @Seeded
    void withNoUncertaintyOverspendingIsWhatThePlannerFinds(int seed) {
        Result result = oldestFirst(seed);
        Standings.Entry entry = Standings.of(result).entries().get(0);
        boolean overspent = Allowance.of(result.scenario(), (Strategy.Budgeted) entry.strategy())
                .firstOverspent(entry.outcome().projection())
                .isPresent();
        assertThat(overspending(result, Uncertainty.NONE).chance()).isEqualTo(overspent ? 1 : 0);
    }

    @Test
    void anAmpleBudgetPlansAgainAsOptimalDoes() {
        StressTest fall = new StressTest(Driver.PRICE, -0.4, 3);
        StressResult.Row ample = stressed(paperWith(new Strategy.WithinBudget("Ample", 8, Budget.flat(1e6))), fall);
        StressResult.Row optimal = stressed(paperWith(new Strategy.Optimal("Optimal", 8)), fall);
        assertThat(requireNonNull(ample.replanned()).objective())
                .isCloseTo(requireNonNull(optimal.replanned()).objective(), within(1e-9));
    }

    @Test
    void afterAPriceRiseOnlyPlanningAgainStaysWithinBudget() {
        StressResult.Row row = stressed(
                paperWith(new Strategy.WithinBudget("Even", 8, Budget.flat(24))), new StressTest(Driver.PRICE, 0.5, 1));
        assertThat(row.staying().overspends()).isTrue();
        assertThat(requireNonNull(row.replanned()).overspends()).isFalse();
        assertThat(row.betterCourse()).isEqualTo(row.replanned());
    }

    @Test
    void whereNoNewPlanFitsThereIsNone() {
        StressResult.Row row = stressed(
                paperWith(new Strategy.WithinBudget("Even", 8, Budget.flat(12))), new StressTest(Driver.PRICE, 5, 1));
        assertThat(row.replanned()).isNull();
    }

    @Test
    void theChanceOfOverspendingIsThatOfThePricePassingTheBudget() {
        // One purchase at 100 a year, and the second year's budget is the 90th percentile of its price.
        double spread = Math.log(1.2) / 1.2815515655446004;
        Budget budget = new Budget(
                List.of(100.0, 120 * Math.exp(-spread * spread / 2)), Budget.Per.STEP, 0, Budget.Basis.GROSS, false);
        Result result = Solver.solve(Scenario.builder("Renewal", 2)
                .classes(List.of(EquipmentClass.builder("Unit", 100)
                        .curve(Curve.PROFIT, ByAge.of(50, 40))
                        .curve(Curve.RESALE, ByAge.of(60, 30))
                        .maxAge(1)
                        .fleet(List.of(new FleetRow(1, 1)))
                        .build()))
                .strategies(List.of(new Strategy.OldestFirst("Renew", null, budget)))
                .build());
        assertThat(overspending(result, new Uncertainty(0.2, 0.3, 0, 0)).chance())
                .isCloseTo(0.1, within(0.008));
    }
}
