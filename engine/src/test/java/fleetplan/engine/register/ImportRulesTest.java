package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.StressTest;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportRulesTest {
    private static final YearMonth START = YearMonth.of(2027, 1);

    @ParameterizedTest
    @CsvSource({"11.9, YEAR, 0", "12, YEAR, 1", "8, QUARTER, 2", "2.9999999999999996, MONTH, 3"})
    void anAgeCountsCompletedSteps(double months, Step step, int age) {
        assertThat(Ages.completed(months, step)).isEqualTo(age);
    }

    @Test
    void nextYearsModelIsTheLatest() {
        assertThat(Ages.latestYear(START)).isEqualTo(2028);
    }

    @Test
    void aPriceIsTheMedianOfAWholeYearOfQuarters() {
        RegisterClass vans = listed("Van", priced(0, 10), priced(0, 20), priced(0, 30), priced(3, 100), priced(4, 1));

        assertThat(vans.price(Step.QUARTER)).hasValue(25);
    }

    @Test
    void aQuarterlyPlanCoversFiveYearsAndCountsTheDefaultLifeInQuarters() {
        Scenario scenario =
                new RegisterImport(List.of(listed("Van", priced(0, 100))), START, null, 8).create("Vans", Step.QUARTER);

        assertThat(scenario.periods()).isEqualTo(20);
        assertThat(scenario.classes().get(0).life()).isEqualTo(32);
    }

    @Test
    void tooManyClassesAreRefusedWithAdviceCountingThoseAlreadyThere() {
        List<RegisterClass> many = IntStream.range(0, 2_001)
                .mapToObj(i -> listed("C" + i, priced(0, 100)))
                .toList();
        String advice = "There are 2,001 classes; the limit is 2,000. Merge some";

        assertThatThrownBy(() -> new RegisterImport(many, START, null, 8).create("Many", Step.YEAR))
                .hasMessageStartingWith(advice);
        assertThatThrownBy(() ->
                        new RegisterImport(many.subList(0, 2_000), START, null, 8).update(PaperExample.scenario()))
                .hasMessageStartingWith(advice);
    }

    @Test
    void aMergePrefersObservedCurvesAndThenAKnownPriceToMoreUnits() {
        EquipmentClass guessed =
                equipment("Guessed", 300, -1, 9).assumed(Set.of(Assumed.PRICE)).build();
        EquipmentClass priced = equipment("Priced", 200, -1, 5).build();
        EquipmentClass observed =
                equipment("Observed", 100, 0, 1).assumed(Set.of(Assumed.PRICE)).build();

        assertThat(merged(guessed, priced).classes().get(0).price()).isEqualTo(200);
        assertThat(merged(guessed, priced, observed).classes().get(0).price()).isEqualTo(100);
    }

    @Test
    void aStressTestFollowsItsClassIntoAMerge() {
        assertThat(merged(equipment("Van", 100, 1, 1).build()).risk().stressTests())
                .extracting(StressTest::className)
                .containsExactly("All");
    }

    private static Scenario merged(EquipmentClass... classes) {
        Scenario scenario = PaperExample.scenario().toBuilder()
                .classes(List.of(classes))
                .risk(RiskSettings.DEFAULT.withStressTests(
                        List.of(new StressTest(Driver.PRICE, 0.1, 1, classes[0].name(), true))))
                .build();
        return ClassMerges.merge(
                scenario, Stream.of(classes).collect(Collectors.toMap(EquipmentClass::name, each -> "All")));
    }

    private static EquipmentClass.Builder equipment(String name, double price, int observedThrough, int units) {
        ByAge curve = ByAge.of(2, 1).withObservedThrough(observedThrough);
        return EquipmentClass.builder(name, price)
                .curve(Curve.RESALE, curve)
                .curve(Curve.PROFIT, curve)
                .fleet(List.of(new FleetRow(1, units)));
    }

    private static RegisterClass listed(String name, UnitRecord... records) {
        return new RegisterClass(name, List.of(name), List.of(records));
    }

    private static UnitRecord priced(int age, double price) {
        return new UnitRecord("Van", age, 1, null, price, 0);
    }
}
