package fleetplan.web.views.fleet;

import fleetplan.engine.plan.Projection;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.FleetTable;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Today's units and those that work in each period, stacked by class. */
final class ClassChart {
    /** There are no more colours. */
    private static final int MAX_SERIES = 8;

    private record Counts(String name, List<Double> byPeriod) {
        double change() {
            return Collections.max(byPeriod) - Collections.min(byPeriod);
        }
    }

    private ClassChart() {}

    /** Empty where no unit can be replaced with one of another class. */
    static Optional<Chart> of(TimeAxis axis, Strategy strategy, Projection projection) {
        Scenario scenario = axis.words().scenario();
        if (scenario.classes().stream().noneMatch(ClassChart::canSwitch)) {
            return Optional.empty();
        }
        UnitsByClass units = UnitsByClass.of(projection);
        List<Counts> classes = few(scenario.classNames().stream()
                .map(name -> new Counts(
                        name,
                        FleetTable.rows(axis).stream()
                                .map(period ->
                                        (double) units.fleet(name, period).units())
                                .toList()))
                .filter(counts -> Collections.max(counts.byPeriod()) > 0)
                .toList());
        return Optional.of(new Chart(
                "by-class",
                "Units in service by class, " + strategy.name(),
                // The fleet at the start of a period is the one that worked the period before.
                Stream.concat(Stream.of("Today"), axis.openingLabels().stream()).toList(),
                IntStream.range(0, classes.size())
                        .mapToObj(i -> new Chart.Series(
                                classes.get(i).name(),
                                i,
                                Chart.Look.STACKED,
                                classes.get(i).byPeriod()))
                        .toList()));
    }

    private static boolean canSwitch(EquipmentClass equipment) {
        return equipment.replaceWith().stream()
                .anyMatch(option -> !option.className().equals(equipment.name()));
    }

    /** Of too many classes, those that change least become one. */
    private static List<Counts> few(List<Counts> all) {
        if (all.size() <= MAX_SERIES) {
            return all;
        }
        List<Counts> byChange = all.stream()
                .sorted(Comparator.comparingDouble(Counts::change).reversed())
                .toList();
        List<Counts> rest = byChange.subList(MAX_SERIES - 1, all.size());
        List<Counts> shown = new ArrayList<>(all);
        shown.retainAll(byChange.subList(0, MAX_SERIES - 1));
        shown.add(new Counts(
                Figures.count(rest.size()) + " other classes",
                IntStream.range(0, all.get(0).byPeriod().size())
                        .mapToObj(i -> rest.stream()
                                .mapToDouble(each -> each.byPeriod().get(i))
                                .sum())
                        .toList()));
        return shown;
    }
}
