package fleetplan.reports;

import fleetplan.engine.internal.refresh.FleetChanges;
import fleetplan.engine.internal.refresh.FleetChanges.Aspect;
import fleetplan.engine.internal.refresh.FleetChanges.Changed;
import fleetplan.engine.internal.refresh.FleetChanges.Unit;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a newer register changes in a fleet, unit by unit. */
public record RegisterChanges(FleetChanges changes) {
    public static final String ID = "changes";

    /** Its detail is empty where there is no more to say. */
    public record Line(String change, Unit unit, String detail) {
        /** Such as: Changed: 007 of "Van", age 3 to 5. */
        public String sentence() {
            String id = unit.row().id();
            return change + ": " + (id == null ? Figures.units(unit.row().count()) : id) + " of \"" + unit.className()
                    + '"' + (detail.isEmpty() ? "" : ", " + detail) + ".";
        }
    }

    public List<String> summary() {
        List<String> sentences = new ArrayList<>(List.of(Figures.units(units(changes.came().stream())) + " came, "
                + Figures.count(units(changes.went().stream())) + " went and "
                + Figures.count(units(changes.changed().stream().map(Changed::after))) + " changed."));
        if (changes.newReadings() > 0) {
            sentences.add(Figures.count(changes.newReadings(), "unit has", "units have") + " a new meter reading.");
        }
        if (changes.pinsKept() > 0) {
            sentences.add("The pins of " + Figures.units(changes.pinsKept()) + " are kept.");
        }
        if (!changes.pinsDropped().isEmpty()) {
            sentences.add("No longer pinned: "
                    + Figures.names(changes.pinsDropped().stream()
                            .map(unit -> Objects.requireNonNullElse(unit.row().id(), unit.className()))
                            .toList())
                    + ".");
        }
        return sentences;
    }

    public List<Line> lines() {
        return Stream.of(
                        changes.came().stream().map(unit -> new Line("Came", unit, described(unit))),
                        changes.went().stream().map(unit -> new Line("Went", unit, described(unit))),
                        changes.changed().stream().map(each -> new Line("Changed", each.after(), differences(each))))
                .flatMap(Function.identity())
                .toList();
    }

    public static Table table(List<Line> lines) {
        return new Table(
                ID,
                "What came, went and changed",
                List.of("Change", "ID", "Class", "Units", "Detail"),
                lines.stream()
                        .map(line -> List.of(
                                Cell.text(line.change()),
                                Cell.text(Objects.requireNonNullElse(
                                        line.unit().row().id(), "")),
                                Cell.text(line.unit().className()),
                                Cell.count(line.unit().row().count()),
                                Cell.text(line.detail())))
                        .toList());
    }

    private static String described(Unit unit) {
        return Stream.of(unit.row().facts().label(), unit.row().facts().group())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static String differences(Changed changed) {
        return changed.aspects().stream()
                .sorted()
                .map(aspect -> nameOf(aspect) + " from " + shown(aspect, changed.before()) + " to "
                        + shown(aspect, changed.after()))
                .collect(Collectors.joining("; "));
    }

    private static String nameOf(Aspect aspect) {
        return switch (aspect) {
            case CLASS -> "class";
            case AGE -> "age";
            case COUNT -> "count";
            case GROUP -> "department";
            case LABEL -> "label";
            case METER_FELL -> "meter fell";
        };
    }

    private static String shown(Aspect aspect, Unit unit) {
        Double meter = unit.row().facts().meter();
        return switch (aspect) {
            case CLASS -> quoted(unit.className());
            case AGE -> Figures.count(unit.row().age());
            case COUNT -> Figures.count(unit.row().count());
            case GROUP -> quoted(unit.row().facts().group());
            case LABEL -> quoted(unit.row().facts().label());
            case METER_FELL -> meter == null ? "none" : Figures.amount(meter);
        };
    }

    private static String quoted(@Nullable String text) {
        return text == null ? "none" : '"' + text + '"';
    }

    private static long units(Stream<Unit> some) {
        return some.mapToLong(unit -> unit.row().count()).sum();
    }
}
