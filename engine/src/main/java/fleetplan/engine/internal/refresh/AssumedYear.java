package fleetplan.engine.internal.refresh;

import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A year that is only assumed to have gone to plan. The next register is matched with the units that were really there
 * before it, so that one whose replacement slipped keeps its record and its pins.
 *
 * @param rolled what following the plan made of {@code lastYear}
 */
public record AssumedYear(Scenario lastYear, Scenario rolled) {
    private record Listed(String className, FleetRow row) {}

    /**
     * Last year's rows a year on, but for those that have been edited or added since the roll. Empty where an edited
     * row has no id to trace it by.
     */
    Optional<List<KnownRow>> rowsOf(Scenario current) {
        Map<Listed, Integer> unedited = new HashMap<>();
        rows(rolled).forEach(each -> unedited.merge(each, 1, Integer::sum));
        List<KnownRow> known = new ArrayList<>();
        for (EquipmentClass equipment : current.classes()) {
            for (FleetRow row : equipment.fleet()) {
                if (unedited.merge(new Listed(equipment.name(), row), -1, Integer::sum) < 0) {
                    known.add(new KnownRow(equipment, row, row, 0));
                }
            }
        }
        unedited.values().removeIf(left -> left <= 0);
        if (unedited.keySet().stream().anyMatch(each -> each.row.id() == null)) {
            return Optional.empty();
        }
        known.addAll(lastYearsRows(
                unedited.keySet().stream().map(each -> each.row.id()).collect(Collectors.toSet())));
        return Optional.of(known);
    }

    private List<KnownRow> lastYearsRows(Set<String> idsLeftOut) {
        PeriodShift year = new PeriodShift(lastYear.step().perYear());
        Map<String, FleetRow> overhauled = new HashMap<>();
        rows(rolled)
                .map(Listed::row)
                .filter(row -> row.facts().overhauls() > 0)
                .forEach(row -> overhauled.put(Objects.requireNonNullElse(row.id(), ""), row));
        List<KnownRow> known = new ArrayList<>();
        for (EquipmentClass equipment : lastYear.classes()) {
            for (FleetRow row : equipment.fleet()) {
                FleetRow aged = year.age(row, equipment.use(), lastYear.step())
                        .withPins(year.move(row.facts().pins()));
                // A register does not show overhauls, so those that were planned are taken as done.
                FleetRow planned = row.id() == null ? null : overhauled.get(row.id());
                if (planned != null && planned.age() == aged.age()) {
                    aged = aged.withFacts(
                            aged.facts().withOverhauls(planned.facts().overhauls()));
                }
                if (!idsLeftOut.contains(row.id())) {
                    known.add(new KnownRow(equipment, row, aged, year.steps()));
                }
            }
        }
        return known;
    }

    private static Stream<Listed> rows(Scenario scenario) {
        return scenario.classes().stream()
                .flatMap(equipment -> equipment.fleet().stream().map(row -> new Listed(equipment.name(), row)));
    }
}
