package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.LearnedCurves;
import fleetplan.engine.curves.StarterTerms;
import fleetplan.engine.fixtures.CostedRegisters;
import fleetplan.engine.fixtures.CostedRegisters.Columns;
import fleetplan.engine.fixtures.CostedRegisters.Model;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnedCostsTest {
    private static final ImportTerms TERMS = ImportTerms.startingIn(YearMonth.of(2027, 1));
    private static final Model VAN = new Model("Van", 300, 30_000, 600);
    private static final Model TRUCK = new Model("Truck", 150, 120_000, 2_500);
    private static final CostedRegisters USUAL = new CostedRegisters(0.7, 0.8, 0, Columns.LIFETIME);

    @ParameterizedTest
    @CsvSource({"0.9, 0.4, 0, BOTH", "0.15, 0.95, 0.08, BOTH", "0.9, 0.9, 0.04, LIFETIME", "0.2, 0.3, 0, YEARLY"})
    void recoversTheFiguresThatTheCostsWereDrawnFrom(double wear, double variable, double inflation, Columns columns) {
        CostedRegisters truth = new CostedRegisters(wear, variable, inflation, columns);
        List<Model> models = List.of(new Model("Van", 1_600, 30_000, 600), new Model("Truck", 800, 120_000, 2_500));

        // Wear and the variable share pull the same way, so the records tell them apart only roughly, and
        // both stay somewhat nearer their usual values than the truth is.
        List<Scenario> draws = IntStream.range(0, 3)
                .mapToObj(seed -> imported(listed(truth.draw(seed, models)), Step.YEAR, TERMS.withInflation(inflation))
                        .scenario())
                .toList();

        for (int i = 0; i < models.size(); i++) {
            Model model = models.get(i);
            List<EquipmentClass> learned = draws.stream()
                    .map(each -> each.classes().get(models.indexOf(model)))
                    .toList();
            assertThat(mean(learned, each -> each.use().wear(Curve.COST))).isCloseTo(wear, within(0.15));
            assertThat(mean(learned, each -> each.use().variable())).isCloseTo(variable, within(0.1));
            for (int age : new int[] {2, 6, 12}) {
                assertThat(mean(
                                learned,
                                each -> costs(each).get(age)
                                        / truth.mean(model, age, each.use().perYear())))
                        .isCloseTo(1, within(0.05));
            }
        }
    }

    @Seeded(count = 9)
    void forecastsNextYearsTotalAndOwnRecordsHelp(int seed) {
        CostedRegisters truth = new CostedRegisters(0.7, 0.8, 0, seed % 2 == 0 ? Columns.LIFETIME : Columns.BOTH);
        List<CostedRegisters.Unit> units = truth.draw(seed, List.of(VAN, TRUCK));
        Scenario scenario = imported(listed(units), Step.YEAR, TERMS).scenario();

        double[] byCurve = forecasts(scenario, false);
        double[] byUnit = forecasts(scenario, true);

        assertThat(IntStream.range(0, units.size()).mapToDouble(i -> byUnit[i]).sum())
                .isCloseTo(
                        units.stream()
                                .mapToDouble(CostedRegisters.Unit::nextYear)
                                .sum(),
                        withinPercentage(15));
        assertThat(logError(units, byUnit)).isLessThan(logError(units, byCurve));
    }

    @Test
    void aSmallClassLeansOnTheFleetAndOneWithNoRecordsWholly() {
        List<Model> models = IntStream.range(0, 8)
                .mapToObj(i -> new Model("Van " + i, 40, 30_000, 550 + 15 * i))
                .toList();
        List<UnitRecord> records = new ArrayList<>(listed(USUAL.draw(2, models)));
        UnitFacts typical =
                UnitFacts.builder().yearlyUse(CostedRegisters.TYPICAL_USE).build();
        UnitFacts thrice = UnitFacts.builder()
                .meter(4 * CostedRegisters.TYPICAL_USE)
                .lifetimeCost(3
                        * IntStream.range(0, 4)
                                .mapToDouble(age -> USUAL.mean(VAN, age, 10_000))
                                .sum())
                .build();
        records.add(new UnitRecord("Unlucky", 4, 1, "X", 30_000, 0).withFacts(thrice));
        records.add(new UnitRecord("Unrecorded", 3, 1, "U", 30_000, 0).withFacts(typical));
        records.add(new UnitRecord("Laptop", 3, 1, "L", 900, 0));

        List<EquipmentClass> classes =
                imported(records, Step.YEAR, TERMS).scenario().classes();

        EquipmentClass unlucky = classes.get(8);
        assertThat(classes.get(0).origin().costs().ownWeight()).isGreaterThan(0.5);
        assertThat(unlucky.origin().costs().ownWeight()).isLessThan(0.25);
        assertThat(costs(unlucky).get(6))
                .isLessThan(1.5 * USUAL.mean(VAN, 6, unlucky.use().perYear()));
        assertThat(unlucky.fleet().get(0).facts().costFactor()).isBetween(1.7, 2.5);
        assertThat(costs(classes.get(9)).get(6)).isCloseTo(USUAL.mean(VAN, 6, 10_000), withinPercentage(12));
        assertThat(classes.get(9).curves().get(Curve.COST).observedThrough()).isEqualTo(-1);
        assertThat(classes.get(10).origin().costs()).isNull();
    }

    @Test
    void zerosBlanksAndSlipsAreSetAsideAndMoveNothing() {
        List<UnitRecord> clean = listed(USUAL.draw(3, List.of(VAN)));
        List<UnitRecord> old = clean.stream().filter(unit -> unit.age() > 5).toList();
        List<UnitRecord> dirty = new ArrayList<>(clean);
        Double[] factors = {100.0, 1_000.0, 0.0, 0.001, -1.0, null};
        for (int i = 0; i < factors.length; i++) {
            UnitRecord unit = old.get(i);
            dirty.set(
                    clean.indexOf(unit),
                    withLifetimeCost(
                            unit,
                            factors[i] == null
                                    ? null
                                    : factors[i] * unit.facts().lifetimeCost()));
        }

        FleetImport.Created made = imported(dirty, Step.YEAR, TERMS);

        assertThat(made.costs().tooLarge())
                .extracting(each -> each.unit().id())
                .containsExactly(old.get(0).id(), old.get(1).id());
        assertThat(made.costs().tooSmall())
                .extracting(each -> each.unit().id())
                .containsExactly(old.get(2).id(), old.get(3).id());
        assertThat(List.of(made.costs().blanks(), made.costs().records())).containsExactly(2, 294);
        assertThat(made.costs().fittedShare()).isCloseTo(1, within(0.03));
        EquipmentClass van = made.scenario().classes().get(0);
        assertThat(van.fleet().get(clean.indexOf(old.get(0))).facts().costFactor())
                .isEqualTo(1);
        assertThat(costs(van).get(8))
                .isCloseTo(costs(vanOf(clean, Step.YEAR, TERMS)).get(8), withinPercentage(3));
    }

    @Test
    void learnsNothingFromAFewUnitsOrAColumnOfZeros() {
        List<UnitRecord> records = listed(USUAL.draw(4, List.of(VAN)));

        assertThat(imported(records.subList(0, 9), Step.YEAR, TERMS).costs()).isNull();
        assertThat(imported(
                                records.stream()
                                        .map(unit -> withLifetimeCost(unit, 0.0))
                                        .toList(),
                                Step.YEAR,
                                TERMS)
                        .costs())
                .isNull();
    }

    @Test
    void costStillRisesWhereTheRecordsAreAllAlikeOrFall() {
        for (double fall : new double[] {0, 50}) {
            List<UnitRecord> records = IntStream.range(0, 40)
                    .mapToObj(i -> new UnitRecord("Van", fall == 0 ? 3 : 1 + i % 12, 1, "V" + i, 30_000, 0)
                            .withFacts(UnitFacts.builder()
                                    .yearlyCost(1_000 - fall * (i % 12))
                                    .build()))
                    .toList();

            assertThat(costs(vanOf(records, Step.YEAR, TERMS))).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void aMonthlyPlanCostsTheSameAYear() {
        List<UnitRecord> yearly = listed(USUAL.draw(5, List.of(new Model("Van", 30, 30_000, 600))));
        List<UnitRecord> monthly = yearly.stream()
                .map(unit ->
                        new UnitRecord("Van", 12 * unit.age(), 1, unit.id(), unit.price(), 0).withFacts(unit.facts()))
                .toList();

        double months = costs(vanOf(monthly, Step.MONTH, TERMS)).subList(60, 72).stream()
                .mapToDouble(Double::doubleValue)
                .sum();

        assertThat(months).isCloseTo(costs(vanOf(yearly, Step.YEAR, TERMS)).get(5), withinPercentage(0.1));
    }

    @Test
    void downtimeScalesTheCurveAndTheSuggestedShareGivesTheServiceLife() {
        List<UnitRecord> records = listed(USUAL.draw(6, List.of(VAN)));
        StarterTerms settings = StarterTerms.of(Step.YEAR, 0.05);
        EquipmentClass plain = vanOf(records, Step.YEAR, TERMS);
        EquipmentClass withHalf = vanOf(records, Step.YEAR, TERMS.withDowntime(0.5));

        double share = LearnedCurves.downtimeForLife(withHalf, settings).orElseThrow();

        assertThat(costs(withHalf).get(4)).isCloseTo(1.5 * costs(plain).get(4), within(2.0));
        assertThat(costs(LearnedCurves.withDowntime(withHalf, 0)).get(4))
                .isCloseTo(costs(plain).get(4), within(2.0));
        assertThat(settings.economicLife(plain).periods()).isGreaterThan(14);
        assertThat(settings.economicLife(plain).isCutShort()).isFalse();
        assertThat(withHalf.lastAge()).isEqualTo(plain.lastAge());
        assertThat(settings.economicLife(LearnedCurves.withDowntime(plain, share))
                        .periods())
                .isEqualTo(8);
    }

    @Test
    void aNewPriceMovesTheResaleButNotTheLearnedCost() {
        Scenario scenario =
                imported(listed(USUAL.draw(7, List.of(VAN))), Step.YEAR, TERMS).scenario();
        EquipmentClass van = scenario.classes().get(0);

        EquipmentClass dearer =
                AssumedCurves.follow(van, van.toBuilder().price(60_000).build(), scenario);

        assertThat(dearer.resale().values().get(0)).isEqualTo(54_000);
        assertThat(costs(dearer)).isEqualTo(costs(van));
        assertThat(dearer.origin()).isEqualTo(van.origin());
    }

    @Test
    void noUnitIsTradedInTheFirstTwoFifthsOfItsLife() {
        Scenario scenario =
                imported(listed(USUAL.draw(7, List.of(VAN))), Step.YEAR, TERMS).scenario();
        EquipmentClass van = scenario.classes().get(0);

        assertThat(van.minAge()).isEqualTo(3);
        assertThat(AssumedCurves.follow(van, van.toBuilder().life(5).build(), scenario)
                        .minAge())
                .isEqualTo(2);
    }

    @Test
    void aNewerRegisterIsLearnedAgainButForCurvesThatTheUserEdited() {
        Scenario first = imported(listed(USUAL.draw(8, List.of(VAN, TRUCK))), Step.YEAR, TERMS.withDowntime(1.0))
                .scenario();
        EquipmentClass ownTruck =
                CurveEdits.replace(first.classes().get(1), Map.of(Curve.COST, ByAge.of(100, 200, 300)), first);
        Scenario edited = first.toBuilder()
                .classes(List.of(first.classes().get(0), ownTruck))
                .build();
        Model dearerVan = new Model("Van", 300, 30_000, 1_200);

        Scenario updated = FleetImport.of(
                        Grouping.NONE.classes(listed(USUAL.draw(9, List.of(dearerVan, TRUCK)))), Step.YEAR, TERMS)
                .update(edited)
                .scenario();

        EquipmentClass van = updated.classes().get(0);
        assertThat(costs(van).get(6))
                .isCloseTo(2 * USUAL.mean(dearerVan, 6, van.use().perYear()), withinPercentage(12));
        assertThat(updated.classes().get(1).curves()).isEqualTo(ownTruck.curves());
    }

    private static double mean(List<EquipmentClass> draws, ToDoubleFunction<EquipmentClass> figure) {
        return draws.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static double[] forecasts(Scenario scenario, boolean byOwnRecord) {
        return scenario.classes().stream()
                .flatMapToDouble(equipment -> equipment.fleet().stream()
                        .mapToDouble(row -> byCurve(equipment, row)
                                * (byOwnRecord ? row.facts().costFactor() : 1)))
                .toArray();
    }

    private static double byCurve(EquipmentClass equipment, FleetRow row) {
        Use use = equipment.use();
        List<Double> costs = costs(equipment);
        double wear = use.wear(Curve.COST);
        double place = (1 - wear) * row.age() + wear * row.facts().meter() / use.perYear();
        return (1 - use.variable() + use.variable() * row.facts().use() / use.perYear())
                * (costs.get(0) + place * (costs.get(10) - costs.get(0)) / 10);
    }

    private static double logError(List<CostedRegisters.Unit> units, double[] forecasts) {
        return IntStream.range(0, units.size())
                .mapToDouble(
                        i -> Math.abs(StrictMath.log(forecasts[i] / units.get(i).nextYear())))
                .sum();
    }

    private static UnitRecord withLifetimeCost(UnitRecord unit, Double cost) {
        return unit.withFacts(UnitFacts.builder()
                .meter(unit.facts().meter())
                .yearlyUse(unit.facts().yearlyUse())
                .lifetimeCost(cost)
                .build());
    }

    private static List<UnitRecord> listed(List<CostedRegisters.Unit> units) {
        return units.stream().map(CostedRegisters.Unit::listed).toList();
    }

    private static EquipmentClass vanOf(List<UnitRecord> records, Step step, ImportTerms terms) {
        return imported(records, step, terms).scenario().classes().get(0);
    }

    private static FleetImport.Created imported(List<UnitRecord> records, Step step, ImportTerms terms) {
        return FleetImport.of(Grouping.NONE.classes(records), step, terms).created("Fleet");
    }

    private static List<Double> costs(EquipmentClass equipment) {
        return equipment.curves().get(Curve.COST).values();
    }
}
