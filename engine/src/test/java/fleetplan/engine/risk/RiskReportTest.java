package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RiskReportTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);
    private final RiskSettings certain = RiskSettings.DEFAULT.withSimulation(Uncertainty.NONE, 100, 1);

    @Test
    void readyMadeTestsBeginAYearFromNowOrInTheLastPeriod() {
        assertThat(Presets.stressTests(paper))
                .extracting(StressTest::fromPeriod)
                .containsOnly(2);
        assertThat(Presets.stressTests(paper.toBuilder().step(Step.QUARTER).build()))
                .extracting(StressTest::fromPeriod)
                .containsOnly(5);
        assertThat(Presets.stressTests(paper.toBuilder().step(Step.MONTH).build()))
                .extracting(StressTest::fromPeriod)
                .containsOnly(6);
    }

    @Test
    void theReadyMadeMoveInRunningResultsIsForTheWorse() {
        assertThat(Presets.stressTests(paper)).contains(new StressTest(Driver.RUNNING, -0.2, 2));
        assertThat(Presets.stressTests(costOnly().build())).contains(new StressTest(Driver.RUNNING, 0.2, 2));
    }

    @Test
    void aFleetThatOnlyCostsMoneyStillHasABestStrategy() {
        Result result = Solver.solve(costOnly()
                .strategies(List.of(new Strategy.FixedAge("Yearly", null, 1), new Strategy.FixedAge("At 10", null, 10)))
                .build());

        Simulation.Outlook best = Simulation.run(result, certain, Progress.IGNORED)
                .likeliestBest()
                .orElseThrow();

        assertThat(best.strategy()).isEqualTo("At 10");
        assertThat(best.chanceBest()).isEqualTo(1);
        assertThat(best.regret().high()).isZero();
    }

    @Test
    void aBudgetBorrowsThePriceRangesOfTheBestPlanWithNoLimit() {
        Result result = Solver.solve(paper.toBuilder()
                .strategies(List.of(
                        new Strategy.Optimal("Best", 8),
                        new Strategy.OldestFirst("Oldest", 8, Budget.flat(12)),
                        new Strategy.FixedAge("At 5", 8, 5)))
                .risk(certain)
                .build());

        List<Sensitivity> found = RiskReport.of(result, Progress.IGNORED).sensitivities();

        assertThat(found).extracting(Sensitivity::rangesIgnoreBudget).containsExactly(false, true, false);
        assertThat(found.get(1).priceRanges())
                .isEqualTo(found.get(0).priceRanges())
                .isNotEqualTo(found.get(2).priceRanges());
    }

    @Test
    void progressOnlyRisesAndStaysWithinTheWhole() {
        Result result = Solver.solve(paper.toBuilder()
                .classes(Stream.of("A", "B")
                        .map(name -> machine.toBuilder().name(name).build())
                        .toList())
                .risk(certain.withStressTests(Presets.stressTests(paper)))
                .build());
        List<Double> shares = new ArrayList<>(List.of(0.0));

        RiskReport.of(result, share -> {
            assertThat(share).isBetween(shares.get(shares.size() - 1) - 1e-12, 1.0);
            shares.add(share);
        });

        assertThat(shares.get(shares.size() - 1)).isGreaterThan(0.9);
    }

    /** Running costs are the same at every age, so replacing only costs money. */
    private Scenario.Builder costOnly() {
        ByAge level = ByAge.of(Collections.nCopies(11, 1.0));
        return paper.toBuilder()
                .classes(List.of(machine.toBuilder()
                        .curves(Map.of(Curve.RESALE, level, Curve.COST, level))
                        .build()));
    }
}
