package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.curves.StarterScenario;
import fleetplan.engine.internal.refresh.FleetChanges;
import fleetplan.engine.internal.refresh.FleetChanges.Aspect;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each update is a year after the scenario's start. */
class NewerRegisterTest {
    private static final YearMonth START = YearMonth.of(2027, 1);
    private static final Pins REPLACE_IN_3 = new Pins(null, 3, null, null);
    private static final Pins REPLACE_IN_2 = new Pins(null, 2, null, null);

    @Test
    void aUnitKeepsItsPinsDateAndWhatTheRegisterDoesNotSay() {
        RowFacts known = new RowFacts("K1", "Parks", 9_000.0, 40_000.0, 1.4, REPLACE_IN_3);

        FleetImport.Update update = update(List.of(new FleetRow(4, 1, "A", known)), listed("A", 5, 1));

        assertThat(fleet(update))
                .containsExactly(
                        new FleetRow(5, 1, "A", new RowFacts("K1", "Parks", 9_000.0, 49_000.0, 1.4, REPLACE_IN_2)));
        assertThat(update.changes()).isEqualTo(new FleetChanges(List.of(), List.of(), List.of(), 0, 1, List.of()));
    }

    @Test
    void listsWhatCameWentAndChanged() {
        RowFacts parks = new RowFacts(null, "Parks", null, 40_000.0, 1, Pins.NONE);

        FleetChanges changes = update(
                        List.of(new FleetRow(4, 1, "moved", parks), pinned(9, 1, "sold", REPLACE_IN_3)),
                        listed("moved", 5, 1)
                                .withFacts(UnitFacts.builder()
                                        .group("Water")
                                        .meter(4_000.0)
                                        .build()),
                        listed("bought", 0, 1))
                .changes();

        assertThat(changes.came()).extracting(each -> each.row().id()).containsExactly("bought");
        assertThat(changes.went()).extracting(each -> each.row().id()).containsExactly("sold");
        assertThat(changes.pinsDropped()).isEqualTo(changes.went());
        assertThat(changes.changed())
                .extracting(FleetChanges.Changed::aspects)
                .containsExactly(Set.of(Aspect.GROUP, Aspect.METER_FELL));
    }

    @Test
    void aNewUnitUnderAnOldNumberKeepsOnlyWhatBelongsToThePosition() {
        RowFacts old = new RowFacts("K1", "Parks", 9_000.0, 90_000.0, 2, new Pins(null, 1, 6, null));

        FleetImport.Update update = update(List.of(new FleetRow(9, 1, "A", old)), listed("A", 1, 1));

        assertThat(fleet(update))
                .containsExactly(new FleetRow(
                        1, 1, "A", new RowFacts(null, "Parks", 9_000.0, null, 1, new Pins(null, null, 5, null))));
        assertThat(update.changes().pinsDropped()).hasSize(1);
    }

    @Test
    void positionsThatAreYetToJoinStayAndThoseThatHaveAreNotCountedTwice() {
        FleetImport.Update update = update(
                List.of(
                        pinned(0, 2, null, joining(3)),
                        pinned(0, 3, null, joining(1)),
                        pinned(0, 1, "late", joining(1)),
                        pinned(0, 1, "early", joining(4))),
                listed("early", 0, 1));

        assertThat(fleet(update))
                .containsExactly(
                        new FleetRow(0, 1, "early"), pinned(0, 2, null, joining(2)), pinned(0, 1, "late", joining(1)));
        assertThat(update.changes().pinsDropped())
                .extracting(each -> each.row().count())
                .containsExactly(3);
        assertThat(update.changes().went()).isEmpty();
    }

    @Test
    void unitsWithNoIdAreMatchedByAge() {
        FleetImport.Update update = update(
                List.of(new FleetRow(4, 5), pinned(4, 2, null, REPLACE_IN_3)), listed(null, 5, 6), listed(null, 0, 3));

        assertThat(fleet(update))
                .containsExactly(new FleetRow(0, 3), pinned(5, 2, null, REPLACE_IN_2), new FleetRow(5, 4));
        assertThat(List.of(
                        update.changes().came().get(0), update.changes().went().get(0)))
                .extracting(each -> each.row().age(), each -> each.row().count())
                .containsExactly(tuple(0, 3), tuple(5, 1));
    }

    private static FleetImport.Update update(List<FleetRow> fleet, UnitRecord... newer) {
        EquipmentClass vans = StarterCurves.equipment("Van", 30_000, 8, Step.YEAR, 0.05).toBuilder()
                .use(Use.of(Use.Unit.MILES, 10_000))
                .fleet(fleet)
                .build();
        Scenario scenario = StarterScenario.of("Vans", Step.YEAR, 10, List.of(vans))
                .start(START)
                .build();
        return FleetImport.of(
                        Grouping.NONE.classes(List.of(newer)), Step.YEAR, ImportTerms.startingIn(START.plusYears(1)))
                .update(scenario);
    }

    private static List<FleetRow> fleet(FleetImport.Update update) {
        return update.scenario().classes().get(0).fleet();
    }

    private static UnitRecord listed(String id, int age, int count) {
        return new UnitRecord("Van", age, count, id, 0, 0);
    }

    private static FleetRow pinned(int age, int count, String id, Pins pins) {
        return new FleetRow(age, count, id).withPins(pins);
    }

    private static Pins joining(int period) {
        return new Pins(null, null, null, period);
    }
}
