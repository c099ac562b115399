package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Place;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The limits on the work and the magnitudes that an otherwise valid scenario leads to. */
final class SizeChecks {
    /** Leaves room in a double for growth times discounting times an amount times all units and periods. */
    private static final double MAX_FACTOR = 1e130;

    /** Progress multiplies amounts on top of that. */
    private static final double MAX_PROGRESS = 1e15;

    private static final String TOO_LARGE =
            "Over the %,d periods that are calculated, this rate makes amounts too large. Use a rate nearer 0.";

    private final Scenario scenario;
    private final int[] horizons;
    private final Place root;

    SizeChecks(Scenario scenario, Place root) {
        this.scenario = scenario;
        this.horizons =
                scenario.strategies().stream().mapToInt(scenario::horizonOf).toArray();
        this.root = root;
    }

    void check() {
        Step step = scenario.step();
        List<EquipmentClass> classes = scenario.classes();
        List<Succession> successions = Succession.of(classes);
        for (int i = 0; i < classes.size(); i++) {
            if (successions.get(i).classes().size() > Limits.SUCCESSION) {
                root.field("classes")
                        .item(i)
                        .field("replaceWith")
                        .fault(
                                "Through its options, a position could come to hold more than %,d classes, which is the limit.",
                                Limits.SUCCESSION);
                return;
            }
        }
        checkCells(successions);
        // A class's figures are read as far as any succession that holds it needs.
        Map<String, Integer> reachOfClass = new HashMap<>();
        successions.forEach(each ->
                each.classes().forEach(held -> reachOfClass.merge(held.name(), reach(each.lastAge()), Math::max)));
        for (int i = 0; i < classes.size(); i++) {
            checkRates(
                    classes.get(i),
                    root.field("classes").item(i),
                    reachOfClass.getOrDefault(classes.get(i).name(), 0));
        }
        int reach = Collections.max(reachOfClass.values());
        checkFactor(root.field("discountRate"), step.compound(scenario.discountRate(), -reach), reach);
        for (int i = 0; i < horizons.length; i++) {
            double growth = scenario.strategies()
                    .get(i)
                    .asBudgeted()
                    .map(budgeted -> budgeted.budget().growth())
                    .orElse(0.0);
            checkFactor(
                    root.field("strategies").item(i).field("budgetGrowth"),
                    step.compound(growth, horizons[i]),
                    horizons[i]);
        }
        if (scenario.fund() != null) {
            checkFund(scenario.fund(), root.field("fund"));
        }
    }

    private void checkFund(Fund fund, Place at) {
        int horizon = scenario.longestHorizon();
        double interest = scenario.step().compound(fund.interest(), horizon);
        // The least contribution is divided by it.
        checkFactor(at.field("interest"), Math.max(interest, 1 / interest), horizon);
        checkFactor(at.field("growth"), scenario.step().compound(fund.growth(), horizon), horizon);
    }

    private void checkRates(EquipmentClass equipment, Place at, int reach) {
        Step step = scenario.step();
        BiConsumer<String, Growth> check =
                (key, growth) -> checkFactor(at.field("growth").field(key), growth.factor(reach + 1, step), reach);
        check.accept("price", equipment.priceGrowth());
        equipment.curves().forEach((curve, byAge) -> check.accept(curve.key(), byAge.growth()));
        check.accept("energy", equipment.energy().costGrowth());
        check.accept("emissions", equipment.energy().emissionsGrowth());
        if (!equipment.progress().equals(BuildProgress.NONE)) {
            int oldest = equipment.fleet().stream().mapToInt(FleetRow::age).reduce(equipment.lastAge(), Math::max);
            if (equipment
                    .progress()
                    .rates()
                    .anyMatch(rate ->
                            Math.max(step.compound(rate, reach), step.compound(rate, -oldest)) > MAX_PROGRESS)) {
                at.field("progress").fault(TOO_LARGE, reach);
            }
        }
    }

    private void checkCells(List<Succession> successions) {
        long rows = Arrays.stream(horizons).sum();
        long tableCells = 0;
        long fleetCells = 0;
        long unitCells = 0;
        long largestStrategy = 0;
        for (Succession succession : successions) {
            EquipmentClass equipment = succession.own();
            int lastAge = equipment.lastAge();
            TableLayout layout = TableLayout.of(succession);
            int longRun = layout.longRunHorizon(scenario.periods());
            if (layout.isByAge()) {
                tableCells += (rows + longRun) * (lastAge + 1);
                // Fleet tables follow each true age, also those past the curves.
                fleetCells += rows
                        * equipment.fleet().stream()
                                .mapToInt(FleetRow::age)
                                .filter(age -> age > lastAge)
                                .distinct()
                                .count();
            } else {
                fleetCells += rows * layout.todays().size();
                unitCells += layout.cells(longRun)
                        + Arrays.stream(horizons).mapToLong(layout::cells).sum();
                largestStrategy += layout.cells(scenario.longestHorizon());
            }
        }
        long cells = Math.max(largestStrategy, Math.max(tableCells, fleetCells));
        if (cells > Limits.TABLE_CELLS) {
            refuse(cells, Limits.TABLE_CELLS);
        } else if (unitCells > Limits.UNIT_TABLE_CELLS) {
            refuse(unitCells, Limits.UNIT_TABLE_CELLS);
        }
    }

    private void refuse(long cells, int limit) {
        root.field("classes")
                .fault(
                        "The tables would have %,d cells; the limit is %,d. Use fewer classes, ages or strategies, or shorter horizons.",
                        cells, limit);
    }

    private int reach(int lastAge) {
        return Arrays.stream(horizons).reduce(Limits.longRunHorizon(scenario.periods(), lastAge), Math::max);
    }

    private static void checkFactor(Place at, double factor, int overPeriods) {
        if (factor > MAX_FACTOR) {
            at.fault(TOO_LARGE, overPeriods);
        }
    }
}
