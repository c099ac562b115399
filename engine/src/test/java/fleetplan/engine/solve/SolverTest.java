package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolverTest {
    private final Scenario paper = PaperExample.scenario();

    @Test
    void aThresholdZoneMayStartAtAgeOneButNotAtAgeZero() {
        // In a single period, replacing gives 10 - 10 + resale and keeping gives the profit.
        assertThat(thresholdRow(ByAge.of(10, 0, 10, 10), ByAge.of(0, 5, 0, 0))).isEqualTo("KRRR");
        assertThat(thresholdRow(ByAge.of(10, 10, 10, 10), ByAge.of(11, 0, 0, 0)))
                .isEqualTo("RKKK");
    }

    @Test
    void theOnlyPossibleCourseLosesExactlyNothing() {
        EquipmentClass yearly = paper.classes().get(0).toBuilder()
                .maxAge(1)
                .priceGrowth(new Growth.Rate(0.031))
                .build();
        for (double rate : new double[] {0.013, 0.07, 0.19}) {
            Result result = Solver.solve(paper.toBuilder()
                    .discountRate(rate)
                    .classes(List.of(yearly))
                    .build());
            assertThat(result.strategies().get(0).outcome().measures().longRunLoss())
                    .isZero();
        }
    }

    @Test
    void onlyASearchWithinABudgetIsLeftForLater() {
        Strategy search = new Strategy.WithinBudget("Search", 8, Budget.flat(11));
        Scenario scenario = paper.toBuilder()
                .strategies(List.of(
                        new Strategy.Optimal("Best", null),
                        new Strategy.OldestFirst("Oldest", null, Budget.flat(11)),
                        search))
                .build();

        Result first = Solver.solveWithoutSearches(scenario, Progress.IGNORED);
        Result later = first.with(
                List.of(first.strategies().get(0), first.strategies().get(1), new Solver(scenario).solve(search)));

        assertThat(first.strategies()).extracting(StrategyResult::isPending).containsExactly(false, false, true);
        assertThat(first.isComplete()).isFalse();
        assertThat(later.isComplete())
                .as("finding that no plan fits is an answer")
                .isTrue();
    }

    @Test
    void eachStrategyTakesAnEqualShareOfTheProgress() {
        List<Double> shares = new ArrayList<>();
        Strategy search = new Strategy.WithinBudget("Search", 8, Budget.flat(12));

        Solver.solve(
                paper.toBuilder()
                        .strategies(List.of(paper.strategies().get(0), search))
                        .build(),
                shares::add);

        assertThat(shares)
                .startsWith(0.0, 0.5)
                .isSorted()
                .anyMatch(share -> share > 0.5)
                .allMatch(share -> share <= 1);
    }

    private static String thresholdRow(ByAge profit, ByAge resale) {
        Strategy.Threshold threshold = new Strategy.Threshold("Threshold", null);
        EquipmentClass unit = EquipmentClass.builder("Unit", 10)
                .curve(Curve.PROFIT, profit)
                .curve(Curve.RESALE, resale)
                .build();
        return Solver.solve(Scenario.builder("One period", 1)
                        .classes(List.of(unit))
                        .strategies(List.of(threshold))
                        .build())
                .table(threshold, 0)
                .letters(1);
    }
}
