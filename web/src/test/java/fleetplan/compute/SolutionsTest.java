package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioEdits;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolutionsTest {
    private static final Scenario SCENARIO = PaperExample.scenario().toBuilder()
            .strategies(List.of(
                    new Strategy.Optimal("No limit", 8), new Strategy.WithinBudget("Twelve", 8, Budget.flat(12))))
            .build();

    private final Solutions solutions = new Solutions();

    @Test
    void theOtherStrategiesDoNotWaitForASearch() {
        Result result = solutions.of(SCENARIO, Requester.stoppingWork("page"));

        assertThat(result.strategies().get(0).outcome().measures().objective()).isEqualTo(243);
        assertThat(result.strategies().get(1).isPending()).isTrue();
    }

    @Test
    void aPlanSurvivesEditsThatDoNotTouchIt() {
        Outcome first = solutions
                .of(SCENARIO, Requester.needingAll("page"))
                .strategies()
                .get(1)
                .outcome();
        Scenario edited =
                ScenarioEdits.renameStrategy(ScenarioEdits.removeStrategy(SCENARIO, "No limit"), "Twelve", "A dozen")
                        .toBuilder()
                        .notes("New")
                        .build();
        StrategyResult again = solutions
                .of(edited, Requester.stoppingWork("page"))
                .strategies()
                .get(0);

        assertThat(again.name()).isEqualTo("A dozen");
        assertThat(again.outcome()).isSameAs(first);
        assertThat(first.measures().objective()).isEqualTo(241);
        assertThat(solutions
                        .of(edited.toBuilder().discountRate(0.1).build(), Requester.stoppingWork("page"))
                        .isComplete())
                .isFalse();
    }
}
