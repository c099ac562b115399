package fleetplan.engine.internal.shift;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodShiftTest {
    private static final Budget GROWING = new Budget(List.of(50.0), Budget.Per.STEP, 0.05, Budget.Basis.NET, false);
    private static final Scenario DEPOT = Scenario.builder("Depot", 5)
            .classes(List.of(EquipmentClass.builder("Van", 30)
                    .priceGrowth(new Growth.Multipliers(List.of(1.0, 1.1, 1.2, 1.3)))
                    .curve(Curve.COST, ByAge.of(1, 2, 5).withGrowth(new Growth.Multipliers(List.of(1.0, 2.0))))
                    .curve(Curve.RESALE, ByAge.of(26, 21, 17).withGrowth(new Growth.Rate(0.03)))
                    .fleet(List.of(new FleetRow(1, 4), new FleetRow(2, 1, "V7"), new FleetRow(6, 2)))
                    .build()))
            .strategies(List.of(
                    new Strategy.WithinBudget("By step", null, listed(Budget.Per.STEP)),
                    new Strategy.OldestFirst("By year", null, listed(Budget.Per.YEAR)),
                    new Strategy.OldestFirst("Growing", null, GROWING)))
            .risk(RiskSettings.DEFAULT.withStressTests(List.of(
                    new StressTest(Driver.PRICE, 0.2, 1),
                    new StressTest(Driver.PRICE, 0.2, 2),
                    new StressTest(Driver.RESALE, -0.3, 4))))
            .build();

    @ParameterizedTest
    @CsvSource({
        "2029-01, YEAR, 2",
        "2027-07, YEAR, 0",
        "2027-08, YEAR, 1",
        "2026-07, YEAR, 0",
        "2026-06, YEAR, -1",
        "2027-02, QUARTER, 0",
        "2027-03, QUARTER, 1",
        "2026-12, MONTH, -1"
    })
    void countsTheNearestWholeSteps(YearMonth to, Step step, int steps) {
        assertThat(PeriodShift.between(YearMonth.of(2027, 1), to, step).steps()).isEqualTo(steps);
    }

    @Test
    void aLaterStartAgesTheUnitsAndDropsWhatIsPast() {
        Scenario moved = new PeriodShift(2).applyTo(DEPOT);
        EquipmentClass van = moved.classes().get(0);

        assertThat(van.fleet()).containsExactly(new FleetRow(3, 4), new FleetRow(4, 1, "V7"), new FleetRow(8, 2));
        assertThat(van.priceGrowth()).isEqualTo(new Growth.Multipliers(List.of(1.2, 1.3)));
        assertThat(van.curves().values())
                .extracting(ByAge::growth)
                .containsExactlyInAnyOrder(new Growth.Multipliers(List.of(2.0)), new Growth.Rate(0.03));
        assertThat(amounts(moved)).containsExactly(List.of(30.0), List.of(30.0), List.of(50.0));
        assertThat(firstPeriods(moved)).containsExactly(1, 2);
    }

    @Test
    void anEarlierStartKeepsUnitsNotYetBoughtAsNewAndRepeatsFirstEntries() {
        PeriodShift shift = new PeriodShift(-2);
        Scenario moved = shift.applyTo(DEPOT);

        assertThat(shift.unitsNotYetBought(DEPOT)).isEqualTo(4);
        assertThat(moved.classes().get(0).fleet())
                .containsExactly(new FleetRow(0, 4), new FleetRow(0, 1, "V7"), new FleetRow(4, 2));
        assertThat(amounts(moved).get(0)).containsExactly(10.0, 10.0, 10.0, 20.0, 30.0);
        assertThat(amounts(moved).get(2)).containsExactly(50.0);
        assertThat(firstPeriods(moved)).containsExactly(3, 4, 6);
    }

    @Test
    void metersRunOnAndPinsKeepTheirDates() {
        RowFacts patrol = new RowFacts("Ford", "Police", 20_000.0, 50_000.0, 1.5, new Pins(3, 5, 9, null));
        EquipmentClass metered = DEPOT.classes().get(0).toBuilder()
                .use(Use.of(Use.Unit.MILES, 10_000))
                .fleet(List.of(new FleetRow(3, 1, "P1", patrol)))
                .build();

        Scenario moved = new PeriodShift(2)
                .applyTo(DEPOT.toBuilder().classes(List.of(metered)).build());

        assertThat(moved.classes().get(0).fleet())
                .containsExactly(
                        new FleetRow(5, 1, "P1", patrol.withMeter(90_000.0).withPins(new Pins(1, 3, 7, null))));
    }

    @Test
    void pinsThatArePastLapseOrFallDueWithoutContradictingEachOther() {
        PeriodShift shift = new PeriodShift(4);

        assertThat(shift.move(new Pins(2, 3, null, null))).isEqualTo(new Pins(null, 1, null, null));
        assertThat(shift.move(new Pins(null, 2, 4, null))).isEqualTo(new Pins(null, null, 1, null));
        assertThat(shift.move(new Pins(null, null, 3, 2))).isEqualTo(new Pins(null, null, 2, 1));
    }

    @Test
    void anOptionThatHasClosedStaysOnlyWhileAPinNamesIt() {
        Successor offer = new Successor("Van", 1, 20.0, 0, 1, 1, null);
        EquipmentClass offered = DEPOT.classes().get(0).toBuilder()
                .replaceWith(List.of(offer, Successor.of("Van")))
                .build();
        EquipmentClass pinned = offered.toBuilder()
                .fleet(List.of(new FleetRow(1, 1).withPins(new Pins(null, 3, null, null, "Van"))))
                .build();

        assertThat(optionsAYearOn(offered)).containsExactly(Successor.of("Van"));
        assertThat(optionsAYearOn(pinned)).containsExactly(offer.closed(), Successor.of("Van"));
    }

    private static List<Successor> optionsAYearOn(EquipmentClass equipment) {
        return new PeriodShift(1)
                .moveLists(DEPOT.toBuilder().classes(List.of(equipment)).build())
                .classes()
                .get(0)
                .replaceWith();
    }

    @Test
    void yearlyBudgetsMoveByYearsWhateverTheStep() {
        Scenario quarterly = DEPOT.toBuilder().step(Step.QUARTER).build();

        assertThat(amounts(new PeriodShift(1).moveLists(quarterly)))
                .startsWith(List.of(20.0, 30.0), List.of(10.0, 20.0, 30.0));
        assertThat(amounts(new PeriodShift(4).moveLists(quarterly))).startsWith(List.of(30.0), List.of(20.0, 30.0));
    }

    @Test
    void aShiftOfAnySizeStaysWithinTheLimits() {
        assertThat(new PeriodShift(100_000).applyTo(DEPOT).classes().get(0).fleet())
                .extracting(FleetRow::age)
                .containsOnly(Limits.UNIT_AGE);
        assertThat(firstPeriods(new PeriodShift(-100_000).applyTo(DEPOT))).containsOnly(Limits.HORIZON);
    }

    @Seeded
    void movingTheListsBackAndForthChangesNothing(int seed) {
        Scenario scenario = SmallScenarios.random(seed, true, true);
        int steps = 1 + Math.floorMod(seed, 14);

        assertThat(new PeriodShift(steps).moveLists(new PeriodShift(-steps).moveLists(scenario)))
                .isEqualTo(scenario);
        assertThat(new PeriodShift(-steps).moveAges(new PeriodShift(steps).moveAges(scenario)))
                .isEqualTo(scenario);
    }

    private static Budget listed(Budget.Per per) {
        return new Budget(List.of(10.0, 20.0, 30.0), per, 0, Budget.Basis.NET, false);
    }

    private static List<List<Double>> amounts(Scenario scenario) {
        return scenario.strategies().stream()
                .map(strategy -> strategy.asBudgeted().orElseThrow().budget().amounts())
                .toList();
    }

    private static List<Integer> firstPeriods(Scenario scenario) {
        return Objects.requireNonNull(scenario.risk()).stressTests().stream()
                .map(StressTest::fromPeriod)
                .toList();
    }
}
