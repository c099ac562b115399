package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.internal.units.Pin;
import fleetplan.engine.internal.units.RowEdits;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LongRunCacheTest {
    private static final Scenario FLEET = FleetsWithChoices.goingElectric(1, 2, 20, 6);

    @Test
    void keptTablesGiveTheSameFiguresAfterAnyEdit() {
        LongRunCache cache = new LongRunCache(MemoryBudget.HEAP);
        List<EquipmentClass> dearerSuccessor = new ArrayList<>(FLEET.classes());
        dearerSuccessor.set(2, FLEET.classes().get(2).toBuilder().price(1_000).build());

        for (Scenario scenario : List.of(
                FLEET,
                FLEET.toBuilder().name("Renamed").build(),
                FLEET.toBuilder().classes(dearerSuccessor).build(),
                FLEET.toBuilder().discountRate(0.01).build(),
                FLEET.toBuilder().operatingAt(OperatingAt.END).build(),
                FLEET.toBuilder().step(Step.QUARTER).build(),
                FLEET.toBuilder().periods(4).build())) {
            Strategy strategy = scenario.strategies().get(0);
            assertThat(new Solver(scenario, scenario.periods(), cache)
                            .solve(strategy)
                            .outcome()
                            .measures())
                    .isEqualTo(new Solver(scenario).solve(strategy).outcome().measures());
        }
    }

    @Test
    void anEditLeavesTheOtherClassesTables() {
        LongRunCache cache = new LongRunCache(MemoryBudget.HEAP);
        Scenario edited = RowEdits.pin(FLEET, Set.of(new RowPlace(0, 0)), Pin.REPLACE_IN, 1);

        List<LongRunTable> before = cache.tables(FLEET, UnitCash.of(FLEET));
        List<LongRunTable> after = cache.tables(edited, UnitCash.of(edited));

        assertThat(after.get(0)).isNotSameAs(before.get(0));
        assertThat(after.get(1)).isSameAs(before.get(1));
    }
}
