package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.register.ClassEstimate.Basis;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FleetImportTest {
    private static final ImportTerms TERMS = ImportTerms.startingIn(YearMonth.of(2027, 1));

    @Test
    void rowsKeepTheirFactsAndUseFollowsFromTheMeter() {
        FleetImport made = of(
                TERMS,
                van(
                        "stated",
                        4,
                        UnitFacts.builder()
                                .group("Parks")
                                .label("K1")
                                .meter(50_000.0)
                                .yearlyUse(10_000.0)),
                van("worked out", 4, UnitFacts.builder().meter(48_000.0)),
                van("in km", 2, UnitFacts.builder().meter(32_187.0).meterUnit(Use.Unit.KM)),
                van("in miles", 2, UnitFacts.builder().meter(16_000.0).meterUnit(Use.Unit.MILES)),
                van("a week old", 1, UnitFacts.builder().meter(900.0).yearsInService(0.02)),
                van("zeros", 6, UnitFacts.builder().meter(0.0).yearlyUse(0.0)),
                van("slipped", 5, UnitFacts.builder().meter(600_000.0)));

        EquipmentClass vans = made.create("Vans").classes().get(0);

        assertThat(vans.use()).isEqualTo(Use.of(Use.Unit.MILES, 10_000));
        assertThat(vans.fleet())
                .extracting(row -> row.facts().meter(), row -> row.facts().use())
                .containsExactly(
                        tuple(50_000.0, 10_000.0),
                        tuple(48_000.0, 12_000.0),
                        tuple(20_000.0, 10_000.0),
                        tuple(16_000.0, 8_000.0),
                        tuple(900.0, 10_700.0),
                        tuple(null, null),
                        tuple(null, null));
        assertThat(vans.fleet().get(0).facts()).extracting("group", "label").containsExactly("Parks", "K1");
        assertThat(made.readingDoubts()).extracting(UnitRecord::id).containsExactly("slipped");
    }

    @Test
    void aLifeComesFromItsColumnThenPlannedYearsThenTheDefaultThenItsKind() {
        UnitFacts planned = UnitFacts.builder().plannedLife(12.0).build();
        UnitRecord[] records = {
            new UnitRecord("Bus", 1, 1, null, 9_000, 15).withFacts(planned),
            priced("Cargo van", 1, 9_000).withFacts(planned),
            priced("Crew van", 1, 9_000),
            priced("Group B", 1, 9_000)
                    .withFacts(
                            UnitFacts.builder().label("Ford Police Interceptor").build()),
            priced("Kiln", 1, 9_000)
        };

        assertThat(of(TERMS, records).estimates())
                .extracting(ClassEstimate::life, ClassEstimate::lifeBasis)
                .containsExactly(
                        tuple(15, Basis.REGISTER),
                        tuple(12, Basis.PLANNED_YEARS),
                        tuple(12, Basis.SAME_KIND),
                        tuple(6, Basis.KIND_TABLE),
                        tuple(10, Basis.DEFAULT));
        assertThat(of(TERMS.withDefaultLife(7.0), records).estimates())
                .extracting(ClassEstimate::life)
                .containsExactly(15, 12, 7, 7, 7);
        EquipmentClass patrol = of(TERMS, records).create("Fleet").classes().get(3);
        assertThat(patrol.assumed()).containsExactly(Assumed.LIFE);
        assertThat(patrol.origin())
                .extracting(Origin::kind, Origin::life)
                .containsExactly(EquipmentKind.PATROL_CAR, Origin.Source.KIND_TABLE);
    }

    @Test
    void inflationRaisesPaidPricesAndEveryFigureButNotTheAgeOfReplacement() {
        Scenario scenario = of(
                        TERMS.withInflation(0.1),
                        priced("Fire engine", 2, 500_000),
                        priced("Van", 2, 30_000).withSetPrice(30_000))
                .create("Fleet");
        Scenario longer = scenario.toBuilder()
                .periods(20)
                .strategies(List.of(new Strategy.Optimal("Far ahead", 400)))
                .build();

        assertThat(scenario.classes()).extracting(EquipmentClass::price).containsExactly(605_000.0, 30_000.0);
        assertThat(scenario.classes())
                .flatExtracting(
                        each -> List.of(each.priceGrowth(), each.resale().growth()))
                .containsOnly(new Growth.Rate(0.1));
        assertThat(scenario.discountRate()).isEqualTo(0.12);
        assertThat(replacements(longer, 0, 20)).extracting(Replacement::age).containsExactlyInAnyOrder(8, 8, 18);
    }

    @Test
    void aPriceFarOutOfLineIsDoubtedAndItsKindStandsInUntilItIsConfirmed() {
        UnitRecord[] records = {
            priced("Vactor", 0, 100),
            priced("Sewer truck", 3, 400_000),
            priced("Sewer truck", 3, 420_000),
            priced("Van", 0, 310_000),
            priced("Van", 2, 30_000),
            priced("Van", 3, 29_000),
            priced("Laptop", 1, 700)
        };

        FleetImport made = of(TERMS.withDefaultPrice(5.0), records);
        FleetImport confirmed = of(TERMS.withConfirmedPrices(Set.of("VACTOR")), records);

        assertThat(made.priceDoubts()).extracting(PriceDoubt::className).containsExactly("Vactor", "Van");
        assertThat(made.estimates())
                .extracting(ClassEstimate::price, ClassEstimate::priceBasis)
                .containsExactly(
                        tuple(410_000.0, Basis.SAME_KIND),
                        tuple(410_000.0, Basis.REGISTER),
                        tuple(29_500.0, Basis.REGISTER),
                        tuple(700.0, Basis.REGISTER));
        assertThat(confirmed.estimates().get(0).price()).isEqualTo(100);
        assertThat(of(TERMS, priced("Vactor", 0, 100), priced("Car", 0, 25_000))
                        .estimates()
                        .get(0)
                        .price())
                .isNull();
    }

    @Test
    void aBudgetIsAddedOnceAndChosen() {
        Scenario first =
                of(TERMS.withBudget(50_000.0), priced("Van", 2, 30_000)).create("Vans");

        Scenario second = of(TERMS.withBudget(70_000.0), priced("Van", 2, 30_000))
                .update(first)
                .scenario();

        assertThat(second.strategyNames()).isEqualTo(first.strategyNames()).hasSize(4);
        assertThat(second.choice().strategy()).isEqualTo(second.strategyNames().get(3));
        assertThat(second.strategies()
                        .get(3)
                        .asBudgeted()
                        .orElseThrow()
                        .budget()
                        .amounts())
                .containsExactly(70_000.0);
    }

    /** Some units are three lives old, and the money is a third of what is overdue. */
    @Seeded(count = 6)
    void aTightBudgetGoesToTheOldestOfEachClassAndTradesNoYoungUnit(int seed) {
        Random random = new Random(seed);
        List<UnitRecord> records = new ArrayList<>();
        double overdue = 0;
        for (EquipmentKind kind : EquipmentKind.values()) {
            double price = 20_000 + 10_000 * random.nextInt(kind == EquipmentKind.FIRE_ENGINE ? 60 : 12);
            for (int unit = 0; unit < 40; unit++) {
                int age = random.nextInt((unit % 10 == 0 ? 30 : 14) * kind.lifeInYears() / 10);
                records.add(new UnitRecord(kind.label(), age, 1, kind + "-" + unit, price, 0));
                overdue += age >= kind.lifeInYears() ? price : 0;
            }
        }
        Scenario scenario = of(TERMS.withBudget(Math.rint(overdue / 3)), records.toArray(UnitRecord[]::new))
                .create("City");

        List<Replacement> first = replacements(scenario, 3, 1);

        Set<String> gone = first.stream().map(Replacement::id).collect(Collectors.toSet());
        int outOfTurn = 0;
        for (EquipmentClass each : scenario.classes()) {
            List<Integer> ages = each.fleet().stream()
                    .filter(row -> gone.contains(row.id()))
                    .map(FleetRow::age)
                    .toList();
            int oldestKept = each.fleet().stream()
                    .filter(row -> !gone.contains(row.id()))
                    .mapToInt(FleetRow::age)
                    .max()
                    .orElse(0);
            outOfTurn +=
                    (int) ages.stream().filter(age -> age + 2 <= oldestKept).count();
            assertThat(ages).as(each.name()).allMatch(age -> age >= each.life());
            assertThat(oldestKept).as(each.name()).isLessThan(5 * each.life() / 2);
        }
        assertThat(gone).hasSizeGreaterThan(50);
        assertThat(outOfTurn).isLessThanOrEqualTo(gone.size() / 50);
    }

    private static List<Replacement> replacements(Scenario scenario, int strategy, int periods) {
        return Schedule.of(
                        Solver.solve(scenario)
                                .strategies()
                                .get(strategy)
                                .outcome()
                                .projection()
                                .classes(),
                        periods)
                .lines()
                .toList();
    }

    private static UnitRecord van(String id, int age, UnitFacts.Builder facts) {
        return new UnitRecord("Van", age, 1, id, 30_000, 0).withFacts(facts.build());
    }

    private static UnitRecord priced(String className, int age, double price) {
        return new UnitRecord(className, age, 1, null, price, 0);
    }

    private static FleetImport of(ImportTerms terms, UnitRecord... records) {
        return FleetImport.of(Grouping.NONE.classes(List.of(records)), Step.YEAR, terms);
    }
}
