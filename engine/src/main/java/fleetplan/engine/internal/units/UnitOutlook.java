package fleetplan.engine.internal.units;

import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.schedule.ScheduleLine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a plan has in store for today's units of one row, or for positions that join, their first units.
 *
 * @param now at the start of period 1
 * @param changes in order; more than one where the row's units go at different dates, and none where all are kept
 * @param overhauls those before the changes
 */
public record UnitOutlook(
        RowPlace place,
        EquipmentClass equipment,
        FleetRow row,
        Condition now,
        List<ScheduleLine> changes,
        List<ScheduleLine> overhauls) {

    /** For each row of a class that has units, over some periods. */
    public static List<UnitOutlook> of(Projection projection, int classIndex, int periods) {
        ClassProjection ofClass = projection.classes().get(classIndex);
        ClassModel model = ofClass.cash().model();
        List<FleetRow> fleet = model.equipment().fleet();
        Map<Integer, List<ScheduleLine>> changesByRow = Schedule.byRow(ofClass, periods)
                .explainedLines()
                .filter(line -> isFirstChange(line.replacement()))
                .collect(Collectors.groupingBy(ScheduleLine::row));
        return IntStream.range(0, fleet.size())
                .filter(row -> fleet.get(row).count() > 0)
                .mapToObj(row -> new UnitOutlook(
                        new RowPlace(classIndex, row),
                        model.equipment(),
                        fleet.get(row),
                        model.condition(1, model.stateOfRow(row)),
                        only(changesByRow.getOrDefault(row, List.of()), false),
                        only(changesByRow.getOrDefault(row, List.of()), true)))
                .toList();
    }

    private static List<ScheduleLine> only(List<ScheduleLine> lines, boolean overhauls) {
        return lines.stream()
                .filter(line -> (line.replacement().change() == Change.OVERHAUL) == overhauls)
                .toList();
    }

    private static boolean isFirstChange(Replacement line) {
        return line.facts().pins().joinsIn() == null ? line.generation() == 0 : line.change() == Change.JOIN;
    }

    public Optional<ScheduleLine> firstChange() {
        return changes.stream().findFirst();
    }

    /** How many of the row's units are not changed in the periods covered. */
    public int kept() {
        return row.count()
                - changes.stream().mapToInt(line -> line.replacement().count()).sum();
    }

    /** The result of running one of today's units for a year, at period 1's rate. */
    public double yearlyOperating(Step step) {
        return now.operating() * step.perYear();
    }

    /** What changing one unit costs after resale, at the first date. */
    public OptionalDouble netCost() {
        return changes.stream()
                .map(ScheduleLine::replacement)
                .mapToDouble(line -> line.netCost() / line.count())
                .findFirst();
    }

    /** The period during which today's unit passes its class's life in use; 0 where it already has. */
    public OptionalInt passesMeterLifeIn(Step step) {
        Use use = equipment.use();
        if (use == null || use.life() == null || now.meter() == null) {
            return OptionalInt.empty();
        } else if (now.isPastMeterLife()) {
            return OptionalInt.of(0);
        }
        double periods = Math.ceil((use.life() - now.meter()) * step.perYear() / (now.pace() * use.perYear()));
        return periods <= Limits.HORIZON ? OptionalInt.of((int) periods) : OptionalInt.empty();
    }
}
