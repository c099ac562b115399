package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.ArbitraryRecords;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioEdits;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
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

    /** Goes by the record's own components, so a new field counts until it is listed here. */
    @Test
    void everyFieldIsPartOfAPlansKeyButThoseListed() {
        Scenario first = new ArbitraryRecords(0).scenario();
        Scenario second = new ArbitraryRecords(1)
                .scenario().toBuilder()
                        .classes(List.of(
                                first.classes().get(0).toBuilder().price(15).build()))
                        .build();
        Strategy strategy = SCENARIO.strategies().get(1);

        Stream<RecordComponent> leftOut = Stream.of(Scenario.class.getRecordComponents())
                .filter(changed -> {
                    Scenario edited = ArbitraryRecords.with(
                            Scenario.class,
                            each -> ArbitraryRecords.get(
                                    each, each.getName().equals(changed.getName()) ? second : first));
                    return Solutions.planInputs(edited, strategy).equals(Solutions.planInputs(first, strategy));
                });

        assertThat(leftOut)
                .extracting(RecordComponent::getName)
                .containsExactlyInAnyOrder(
                        "name", "notes", "currency", "start", "strategies", "risk", "choice", "fund");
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
