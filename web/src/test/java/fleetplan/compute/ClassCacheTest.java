package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.internal.units.Pin;
import fleetplan.engine.internal.units.RowEdits;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.SolvedClass;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ClassCacheTest {
    private static final Scenario FLEET = FleetsWithChoices.goingElectric(1, 2, 20, 6);
    private static final List<Strategy> STRATEGIES = List.of(
            new Strategy.Optimal("Best", null),
            new Strategy.Optimal("Best, further on", 12),
            new Strategy.Optimal("Best, with carbon", null, List.of(5_000.0)),
            new Strategy.Threshold("Threshold", null),
            new Strategy.FixedAge("At life", null, null),
            new Strategy.FixedAge("At 2", null, 2));

    /** A course is kept only for as long as some result is. */
    private final List<Outcome> held = new ArrayList<>();

    @Test
    void whatIsKeptGivesTheSameFiguresAfterAnyEdit() {
        ClassCache cache = new ClassCache(MemoryBudget.HEAP);
        List<EquipmentClass> dearerSuccessor = new ArrayList<>(FLEET.classes());
        dearerSuccessor.set(2, FLEET.classes().get(2).toBuilder().price(1_000).build());

        for (Scenario scenario : List.of(
                FLEET,
                FLEET.toBuilder().name("Renamed").build(),
                FLEET.toBuilder().classes(dearerSuccessor).build(),
                FLEET.toBuilder().discountRate(0.01).build(),
                FLEET.toBuilder().operatingAt(OperatingAt.END).build(),
                FLEET.toBuilder().endValue(EndValue.NONE).build(),
                FLEET.toBuilder().step(Step.QUARTER).build(),
                FLEET.toBuilder().periods(4).build())) {
            for (Strategy strategy : STRATEGIES) {
                Outcome outcome =
                        new Solver(scenario, 12, cache).solve(strategy).outcome();
                Outcome afresh = new Solver(scenario, 12).solve(strategy).outcome();
                held.add(outcome);

                assertThat(outcome.measures()).isEqualTo(afresh.measures());
                assertThat(outcome.projection().plan())
                        .isEqualTo(afresh.projection().plan());
            }
        }
    }

    @Test
    void anEditLeavesTheOtherClassesTablesAndCourses() {
        ClassCache cache = new ClassCache(MemoryBudget.HEAP);
        Scenario edited = RowEdits.pin(FLEET, Set.of(new RowPlace(0, 0)), Pin.REPLACE_IN, 1);

        List<SolvedClass> before = cache.classes(FLEET, UnitCash.of(FLEET));
        List<SolvedClass> after = cache.classes(edited, UnitCash.of(edited));
        List<Object> coursesBefore = courses(FLEET, cache);
        List<Object> coursesAfter = courses(edited, cache);

        assertThat(after.get(0)).isNotSameAs(before.get(0));
        assertThat(after.get(1)).isSameAs(before.get(1));
        assertThat(coursesAfter.get(0)).isNotSameAs(coursesBefore.get(0));
        assertThat(coursesAfter.get(1)).isSameAs(coursesBefore.get(1));
    }

    private static List<Object> courses(Scenario scenario, ClassCache cache) {
        return new Solver(scenario, scenario.periods(), cache)
                .solve(STRATEGIES.get(0)).outcome().projection().classes().stream()
                        .<Object>map(each -> each.trajectory().steps())
                        .toList();
    }
}
