package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Place;
import java.util.Arrays;
import java.util.List;

/** The limits on the work and the magnitudes that an otherwise valid scenario leads to. */
final class SizeChecks {
    /** Leaves room in a double for growth times discounting times an amount times all units and periods. */
    private static final double MAX_FACTOR = 1e130;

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
        checkCells(classes);
        int reach = 0;
        for (int i = 0; i < classes.size(); i++) {
            EquipmentClass equipment = classes.get(i);
            int classReach = reach(equipment.lastAge());
            Place growth = root.field("classes").item(i).field("growth");
            checkFactor(growth.field("price"), equipment.priceGrowth().factor(classReach + 1, step), classReach);
            equipment
                    .curves()
                    .forEach((curve, byAge) -> checkFactor(
                            growth.field(curve.key()), byAge.growth().factor(classReach + 1, step), classReach));
            reach = Math.max(reach, classReach);
        }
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
    }

    private void checkCells(List<EquipmentClass> classes) {
        long rows = Arrays.stream(horizons).sum();
        long tableCells = 0;
        long fleetCells = 0;
        long unitCells = 0;
        long largestStrategy = 0;
        for (EquipmentClass equipment : classes) {
            int lastAge = equipment.lastAge();
            int longRun = Limits.longRunHorizon(scenario.periods(), lastAge);
            TableLayout layout = TableLayout.of(equipment);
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
            at.fault(
                    "Over the %,d periods that are calculated, this rate makes amounts too large. Use a rate nearer 0.",
                    overPeriods);
        }
    }
}
