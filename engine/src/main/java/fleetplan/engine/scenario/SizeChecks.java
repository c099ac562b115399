package fleetplan.engine.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The limits on the work and the magnitudes that an otherwise valid scenario leads to. */
final class SizeChecks {
    /** Leaves room in a double for growth times discounting times an amount times all units and periods. */
    private static final double LARGEST_FACTOR = 1e130;

    private final Step step;
    private final int periods;
    private final List<Strategy> strategies;
    private final int[] horizons;
    private final Faults faults;

    SizeChecks(Step step, int periods, List<Strategy> strategies, Faults faults) {
        this.step = step;
        this.periods = periods;
        this.strategies = strategies;
        this.horizons = strategies.stream()
                .mapToInt(strategy -> Objects.requireNonNullElse(strategy.horizon(), periods))
                .toArray();
        this.faults = faults;
    }

    void check(List<EquipmentClass> classes, double discountRate) {
        checkCells(classes);
        int reach = 0;
        for (int i = 0; i < classes.size(); i++) {
            EquipmentClass equipment = classes.get(i);
            int classReach = reach(equipment.lastAge());
            String path = "classes[" + i + "].growth.";
            checkFactor(path + "price", equipment.priceGrowth().factor(classReach + 1, step), classReach);
            equipment
                    .curves()
                    .forEach((curve, byAge) ->
                            checkFactor(path + curve.key(), byAge.growth().factor(classReach + 1, step), classReach));
            reach = Math.max(reach, classReach);
        }
        checkFactor("discountRate", step.compound(discountRate, -reach), reach);
        for (int i = 0; i < horizons.length; i++) {
            if (strategies.get(i) instanceof Strategy.Budgeted budgeted) {
                checkFactor(
                        "strategies[" + i + "].budgetGrowth",
                        step.compound(budgeted.budget().growth(), horizons[i]),
                        horizons[i]);
            }
        }
    }

    private void checkCells(List<EquipmentClass> classes) {
        long rows = Arrays.stream(horizons).sum();
        long tableCells = 0;
        long olderCells = 0;
        for (EquipmentClass equipment : classes) {
            int lastAge = equipment.lastAge();
            tableCells += (rows + Limits.longRunHorizon(periods, lastAge)) * (lastAge + 1);
            // Fleet tables follow each true age, also those past the curves.
            olderCells += rows
                    * equipment.fleet().stream()
                            .mapToInt(FleetRow::age)
                            .filter(age -> age > lastAge)
                            .distinct()
                            .count();
        }
        long cells = Math.max(tableCells, olderCells);
        if (cells > Limits.TABLE_CELLS) {
            faults.add(
                    "classes",
                    "The tables would have %,d cells; the limit is %,d. Use fewer classes, ages or strategies, or shorter horizons.",
                    cells,
                    Limits.TABLE_CELLS);
        }
    }

    private int reach(int lastAge) {
        return Arrays.stream(horizons).reduce(Limits.longRunHorizon(periods, lastAge), Math::max);
    }

    private void checkFactor(String field, double factor, int overPeriods) {
        if (factor > LARGEST_FACTOR) {
            faults.add(
                    field,
                    "Over the %,d periods that are calculated, this rate makes amounts too large. Use a rate nearer 0.",
                    overPeriods);
        }
    }
}
