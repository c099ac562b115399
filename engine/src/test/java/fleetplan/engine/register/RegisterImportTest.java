package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterImportTest {
    private static final YearMonth START = YearMonth.of(2027, 1);

    private static UnitRecord units(String className, int age, int count, double price, double life) {
        return new UnitRecord(className, age, count, null, price, life);
    }

    private static RegisterClass oneClass(UnitRecord... records) {
        return Grouping.NONE.classes(List.of(records)).get(0);
    }

    private static Scenario create(Grouping grouping, UnitRecord... records) {
        return new RegisterImport(grouping.classes(List.of(records)), START, 500.0, 10).create("Fleet", Step.YEAR);
    }

    @ParameterizedTest
    @CsvSource({
        "2021-09,YEAR,6",
        "2026-12,YEAR,1",
        "2028-01,YEAR,0",
        "2026-10,QUARTER,1",
        "2026-09,QUARTER,2",
        "2025-11,MONTH,14",
        "2027-02,MONTH,0"
    })
    void countsCalendarSteps(YearMonth bought, Step step, int age) {
        assertThat(Ages.since(bought, START, step)).isEqualTo(age);
    }

    @Test
    void pricesAClassByItsNewestPricedUnits() {
        UnitRecord old = units("Van", 12, 50, 10_000, 0);
        UnitRecord unpriced = units("Van", 0, 9, 0, 0);
        assertThat(oneClass(
                                old,
                                unpriced,
                                units("Van", 1, 2, 30_000, 0),
                                units("Van", 1, 1, 90_000, 0),
                                units("Van", 2, 9, 1, 0))
                        .price(Step.YEAR))
                .hasValue(30_000);
        assertThat(oneClass(old, units("Van", 1, 1, 60, 0), units("Van", 2, 2, 28_000, 0))
                        .price(Step.YEAR))
                .hasValue(28_000);
        assertThat(oneClass(old, units("Van", 1, 1, 0.1, 0), units("Van", 3, 1, 0.2, 0))
                        .price(Step.YEAR))
                .hasValue(0.15);
        assertThat(oneClass(unpriced).price(Step.YEAR)).isEmpty();
    }

    @Test
    void takesTheMedianLifeOverUnits() {
        assertThat(oneClass(
                                units("Van", 1, 5, 0, 7),
                                units("Van", 2, 1, 0, 12),
                                units("Van", 3, 1, 0, 15),
                                units("Van", 3, 9, 0, 0))
                        .life())
                .hasValue(7);
        assertThat(oneClass(units("Van", 1, 1, 0, 5), units("Van", 2, 1, 0, 8)).life())
                .hasValue(7);
    }

    @Test
    void joinsSpellingsUnderTheFirstMet() {
        List<UnitRecord> records = Stream.of("Walk-in van", "WALK - IN VAN", "walk-invan", "Class 1 2", "Class 12")
                .map(name -> units(name, 1, 1, 0, 0))
                .toList();
        assertThat(Grouping.NONE.classes(records))
                .extracting(RegisterClass::name)
                .containsExactly("Walk-in van", "Class 1 2", "Class 12");
    }

    @Test
    void marksDefaultsAsAssumedAndKeepsMergesAsAliases() {
        Scenario scenario = create(
                Grouping.NONE.with(Map.of("Cargo van", "Van")),
                units("CARGO VAN", 2, 3, 40_000, 6),
                units("Van", 2, 1, 0, 0),
                units("Mower", 30, 1, 0, 0));

        EquipmentClass van = scenario.classes().get(0);
        assertThat(List.of(van.name(), van.price(), van.life(), van.aliases(), van.fleet(), van.assumed()))
                .containsExactly("Van", 40_000.0, 6, List.of("CARGO VAN"), List.of(new FleetRow(2, 4)), Set.of());
        EquipmentClass mower = scenario.classes().get(1);
        assertThat(List.of(mower.price(), mower.life(), mower.assumed(), mower.pastLastAge()))
                .containsExactly(500.0, 10, Set.of(Assumed.PRICE, Assumed.LIFE), PastLastAge.TREND);
        // A van keeps 45% at 6 and a mower 14% at 10: 4 x 22,110 / 6 + 430 / 10 = 14,783 a year.
        assertThat(((Strategy.Budgeted) scenario.strategies().get(2)).budget().amounts())
                .containsExactly(15_000.0);
    }

    @Test
    void updatesFleetsThroughAliasesAndKeepsEverythingElse() {
        Scenario before = create(
                Grouping.NONE.with(Map.of("Cargo van", "Van")),
                units("Cargo van", 2, 3, 40_000, 6),
                units("Mower", 3, 1, 0, 0));
        List<RegisterClass> newer = Grouping.of(before)
                .classes(List.of(units("cargo  van", 3, 2, 99_000, 9), units("Boat", 1, 1, 7_000, 0)));

        Scenario after = new RegisterImport(newer, START.plusYears(1), null, 10).update(before);

        assertThat(RegisterImport.newTo(before, newer))
                .extracting(RegisterClass::name)
                .containsExactly("Boat");
        assertThat(after.classes().subList(0, 2))
                .containsExactly(
                        before.classes().get(0).toBuilder()
                                .fleet(List.of(new FleetRow(3, 2)))
                                .build(),
                        before.classes().get(1).toBuilder().fleet(List.of()).build());
        assertThat(after.classes().get(2).price()).isEqualTo(7_000);
        assertThat(after.strategies()).isEqualTo(before.strategies());
        assertThat(after.start()).isEqualTo(YearMonth.of(2028, 1));
    }

    @Test
    void leavesRoomForMoreStrategiesAtTheLimitOnClasses() {
        UnitRecord[] records = IntStream.rangeClosed(0, Limits.CLASSES)
                .mapToObj(i -> units("Class " + i, i % 70, 1, 0, 15))
                .toArray(UnitRecord[]::new);
        Scenario scenario = create(Grouping.NONE, Arrays.copyOf(records, Limits.CLASSES));
        List<Strategy> more = new ArrayList<>(scenario.strategies());
        more.add(new Strategy.WithinBudget("Tight", 30, Budget.flat(1)));
        more.add(new Strategy.WithinBudget("Loose", 30, Budget.flat(2)));

        assertThat(scenario.toBuilder().strategies(more).build().strategies()).hasSize(5);
        assertThatThrownBy(() -> create(Grouping.NONE, records))
                .hasMessageContaining("2,001 classes; the limit is 2,000");
    }

    @Test
    void mergesAScenariosClassesIntoTheOneWithMostUnits() {
        Scenario before = create(
                Grouping.NONE.with(Map.of("Minivan", "Small van")),
                units("Minivan", 1, 1, 20_000, 5),
                units("Mower", 1, 1, 0, 0),
                units("Big van", 4, 3, 50_000, 8));

        Scenario after = ClassMerges.merge(before, Map.of("Small van", "Van", "Big van", "Van"));

        assertThat(after.classes()).extracting(EquipmentClass::name).containsExactly("Van", "Mower");
        EquipmentClass van = after.classes().get(0);
        assertThat(van.curves()).isEqualTo(before.classes().get(2).curves());
        assertThat(van.aliases()).containsExactly("Small van", "Minivan", "Big van");
        assertThat(van.fleet()).containsExactly(new FleetRow(1, 1), new FleetRow(4, 3));
    }

    @Test
    void mergesIntoAClassThatHasTheNameAlready() {
        Scenario before = create(Grouping.NONE, units("Van", 1, 1, 20_000, 5), units("Big van", 4, 3, 50_000, 8));

        assertThat(ClassMerges.merge(before, Map.of("Big van", "VAN")).classes())
                .singleElement()
                .returns("Van", EquipmentClass::name)
                .returns(20_000.0, EquipmentClass::price)
                .returns(4L, EquipmentClass::units);
        assertThat(ClassMerges.merge(before, Map.of("Van", "VAN")).classes())
                .extracting(EquipmentClass::name)
                .containsExactly("VAN", "Big van");
        assertThat(ClassMerges.remove(before, Set.of("Van")).classes())
                .containsExactly(before.classes().get(1));
    }
}
