package fleetplan.engine.internal.shift;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.nextyear.Roll;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every whole number and list of amounts that the format describes counts as dated, unless it is named here. So a new
 * field by period fails this test until {@link #DEPOT} sets it and {@link PeriodShift} moves it.
 */
class DatedFieldsTest {
    private static final Pattern NOT_DATED = Pattern.compile(String.join(
            "|",
            "periods",
            "strategies\\.(horizon|age)",
            "risk\\.(draws|seed|horizonCap)",
            "classes\\.(resale|profit|revenue|cost|salvage|life|maxAge|minAge|leadTime)",
            "classes\\.observedThrough(\\.\\w+)?",
            "classes\\.origin\\.costs\\.(records|fleetRecords)",
            "classes\\.overhaul\\.(cost|takesOff|fromAge|times)",
            "classes\\.replaceWith\\.age",
            "classes\\.fleet\\.(age|count|overhauls)"));

    private static final YearMonth START = YearMonth.of(2027, 1);
    // A multiplier that does not change in the first year is the same whether or not amounts take that year's growth.
    private static final List<Double> BY_PERIOD = List.of(1.0, 1.0, 2.0, 3.0);
    private static final Growth GROWTH = new Growth.Multipliers(BY_PERIOD);
    private static final ByAge CURVE = ByAge.of(9, 8, 7, 6, 5, 4, 3).withGrowth(GROWTH);
    private static final Budget BUDGET = new Budget(BY_PERIOD, Budget.Per.YEAR, 0, Budget.Basis.NET, false);
    private static final Scenario DEPOT = Scenario.builder("Depot", 5)
            .start(START)
            .classes(List.of(
                    EquipmentClass.builder("Van", 30)
                            .priceGrowth(GROWTH)
                            .curves(Map.of(Curve.RESALE, CURVE, Curve.COST, CURVE, Curve.REVENUE, CURVE))
                            .energy(new Energy(1, 1, GROWTH, GROWTH))
                            .replaceWith(List.of(
                                    Successor.of("Van").openIn(1, null),
                                    Successor.of("Press").openIn(3, 6)))
                            .fleet(List.of(
                                    new FleetRow(1, 1, "A").withPins(new Pins(2, 4, 7, null)),
                                    new FleetRow(0, 1, "B").withPins(new Pins(null, null, null, 3))))
                            .build(),
                    EquipmentClass.builder("Press", 30)
                            .curves(Map.of(Curve.RESALE, CURVE, Curve.PROFIT, CURVE))
                            .build()))
            .strategies(List.of(
                    new Strategy.Optimal("Best", null, BY_PERIOD),
                    new Strategy.Threshold("Threshold", null, BY_PERIOD),
                    new Strategy.OldestFirst("Oldest", null, BUDGET),
                    new Strategy.WithinBudget("Within", null, BUDGET, BY_PERIOD, BY_PERIOD)))
            .risk(RiskSettings.DEFAULT.withStressTests(List.of(new StressTest(Driver.PRICE, 0.2, 3))))
            .build();

    @Test
    void movingTheFirstMonthMovesThemAll() {
        assertAYearOn(new PeriodShift(1).applyTo(DEPOT));
    }

    @Test
    void aNewerRegisterMovesThemAll() {
        List<UnitRecord> register = List.of(new UnitRecord("Van", 2, 1, "A", 0, 0));

        assertAYearOn(
                FleetImport.of(Grouping.NONE.classes(register), Step.YEAR, ImportTerms.startingIn(START.plusYears(1)))
                        .update(DEPOT)
                        .scenario());
    }

    @Test
    void startingTheNextYearMovesThemAll() {
        assertAYearOn(Roll.of(
                DEPOT,
                new Solver(DEPOT).solve(DEPOT.strategies().get(0)).outcome().projection()));
    }

    private static void assertAYearOn(Scenario moved) {
        Map<String, List<Object>> expected = datedIn(DEPOT);
        expected.forEach(
                (path, values) -> assertThat(values).as("DEPOT's " + path).isNotEmpty());
        expected.replaceAll((path, values) -> values.stream()
                .<Object>map(value ->
                        value instanceof List<?> list ? list.subList(1, list.size()) : Math.max(1, (int) value - 1))
                .toList());
        assertThat(datedIn(moved)).containsExactlyEntriesOf(expected);
    }

    private static Map<String, List<Object>> datedIn(Scenario scenario) {
        Map<String, List<Object>> byPath = new TreeMap<>();
        collect("", ScenarioFields.SHAPE, List.of(scenario), byPath);
        byPath.keySet().removeIf(NOT_DATED.asMatchPredicate());
        return byPath;
    }

    @SuppressWarnings("unchecked") // The values are those of a field of this kind.
    private static void collect(String path, Kind<?> kind, List<Object> values, Map<String, List<Object>> byPath) {
        if (kind instanceof Whole || (kind instanceof ListOf<?> amounts && amounts.item() instanceof Decimal)) {
            byPath.put(path, values);
        } else if (kind instanceof ListOf<?> list) {
            collect(
                    path,
                    list.item(),
                    values.stream()
                            .flatMap(each -> ((List<Object>) each).stream())
                            .toList(),
                    byPath);
        } else if (kind instanceof Shape<?> shape) {
            for (Field<Object, ?> field : ((Shape<Object>) shape).fields()) {
                collect(
                        String.join(
                                ".",
                                Stream.of(path, field.key())
                                        .filter(part -> !part.isEmpty())
                                        .toList()),
                        field.kind(),
                        values.stream()
                                .<Object>map(field::get)
                                .filter(Objects::nonNull)
                                .toList(),
                        byPath);
            }
        }
    }
}
