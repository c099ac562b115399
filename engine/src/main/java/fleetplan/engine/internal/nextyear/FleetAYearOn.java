package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Course;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The units that a year of a plan leaves in each position. A row keeps its place, and splits where the plan treats its
 * units differently. One that changes class goes to the end of its new class. Pins keep their old numbers.
 */
final class FleetAYearOn {
    private final Scenario scenario;
    private final int year;
    private final Map<String, EquipmentClass> byName;

    private record ClassRow(EquipmentClass equipment, FleetRow row) {}

    private FleetAYearOn(Scenario scenario) {
        this.scenario = scenario;
        year = scenario.step().perYear();
        byName = scenario.classes().stream().collect(Collectors.toMap(EquipmentClass::name, each -> each));
    }

    static List<EquipmentClass> of(Scenario scenario, Projection plan) {
        FleetAYearOn fleet = new FleetAYearOn(scenario);
        Map<String, List<FleetRow>> staying = new HashMap<>();
        Map<String, List<FleetRow>> arriving = new HashMap<>();
        for (ClassProjection each : plan.classes()) {
            String name = each.cash().equipment().name();
            for (ClassRow position : fleet.positionsOf(each)) {
                (position.equipment.name().equals(name) ? staying : arriving)
                        .computeIfAbsent(position.equipment.name(), unused -> new ArrayList<>())
                        .add(position.row);
            }
        }
        return scenario.classes().stream()
                .map(each -> each.toBuilder()
                        .fleet(Stream.of(staying, arriving)
                                .flatMap(rows -> rows.getOrDefault(each.name(), List.of()).stream())
                                .toList())
                        .build())
                .toList();
    }

    private List<ClassRow> positionsOf(ClassProjection projection) {
        EquipmentClass own = projection.cash().equipment();
        Map<Integer, List<Course>> byRow =
                Course.of(projection, year).stream().collect(Collectors.groupingBy(Course::row));
        List<ClassRow> rows = new ArrayList<>();
        for (int row = 0; row < own.fleet().size(); row++) {
            for (Course course : byRow.getOrDefault(row, List.of(new Course(row, 0, List.of())))) {
                after(own, course).ifPresent(rows::add);
            }
        }
        return rows;
    }

    /** Empty where the positions have left the fleet. */
    private Optional<ClassRow> after(EquipmentClass own, Course course) {
        FleetRow listed = own.fleet().get(course.row());
        FleetRow some = listed.withCount(course.count());
        Optional<ClassRow> position =
                Optional.of(new ClassRow(own, new PeriodShift(year).age(some, own.use(), scenario.step())));
        for (Course.Event event : course.events()) {
            position = position.flatMap(before -> switch (event.change()) {
                case OVERHAUL -> Optional.of(overhauled(before));
                case REPLACE -> Optional.of(bought(before, Objects.requireNonNull(event.option()), event.period()));
                case JOIN -> Optional.of(bought(before, Successor.of(own.name()), event.period()));
                case LEAVE -> Optional.empty();
            });
        }
        return position;
    }

    private static ClassRow overhauled(ClassRow position) {
        FleetRow row = position.row;
        RowFacts facts = row.facts().withOverhauls(row.facts().overhauls() + 1);
        return new ClassRow(position.equipment, row.withFacts(facts));
    }

    /** The position keeps its id, department, yearly use and date to leave. The rest belonged to the old unit. */
    private ClassRow bought(ClassRow before, Successor option, int period) {
        EquipmentClass successor = Objects.requireNonNull(byName.get(option.className()));
        RowFacts old = before.row.facts();
        Use from = before.equipment.use();
        Use to = successor.use();
        Double use = old.use();
        if (use == null && from != null && to != null && from.perYear() != to.perYear()) {
            use = from.perYear();
        }
        RowFacts facts = new RowFacts(
                before.row.joinsLater() ? old.label() : null,
                old.group(),
                use,
                null,
                1,
                new Pins(null, null, old.pins().leavesIn(), null),
                0,
                successor.name().equals(before.equipment.name()) ? old.fuel() : null);
        return new ClassRow(
                successor, new FleetRow(option.age() + year + 1 - period, before.row.count(), before.row.id(), facts));
    }
}
