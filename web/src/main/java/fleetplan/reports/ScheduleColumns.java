package fleetplan.reports;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.tables.Cell;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of a schedule's lines. One that the scenario has no use for is left out. */
final class ScheduleColumns {
    private final Wording words;
    private final Strategy strategy;
    private final List<String> periodLabels;
    private final Map<String, EquipmentClass> classes;

    record Column(String heading, Function<ScheduleLine, Cell> cell) {
        static Column of(String heading, Function<Replacement, Cell> cell) {
            return new Column(heading, line -> cell.apply(line.replacement()));
        }
    }

    ScheduleColumns(Wording words, Strategy strategy) {
        this.words = words;
        this.strategy = strategy;
        periodLabels = words.periods(words.scenario().periods());
        classes = words.scenario().classes().stream().collect(Collectors.toMap(EquipmentClass::name, each -> each));
    }

    boolean hasIds() {
        return words.scenario().anyRow(row -> row.id() != null);
    }

    boolean hasGroups() {
        return words.scenario().anyRow(row -> row.facts().group() != null);
    }

    List<Column> all() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Period", this::period)));
        if (classes.values().stream().anyMatch(equipment -> equipment.leadTime() > 0)) {
            columns.add(new Column("Order in", line -> Cell.text(orderDate(line))));
        }
        if (hasOtherActions()) {
            columns.add(Column.of("Action", line -> Cell.text(UnitWords.action(line.change()))));
        }
        columns.add(Column.of("Class", line -> Cell.text(line.className())));
        if (UnitWords.hasOptions(words.scenario())) {
            columns.add(new Column(
                    "Replace with",
                    line -> UnitWords.text(line.option() == null ? null : UnitWords.option(words, line.option()))));
        }
        if (hasIds()) {
            columns.add(Column.of("Unit ID", line -> Cell.text(line.label())));
        }
        if (hasLabels()) {
            columns.add(Column.of("Label", line -> UnitWords.text(labelOf(line))));
        }
        if (hasGroups()) {
            columns.add(
                    Column.of("Department", line -> UnitWords.text(line.facts().group())));
        }
        return withFigures(columns, true);
    }

    /** To fit a page, the order date, successor, department and label go under their neighbours, and a count that is always 1 goes. */
    List<Column> forPage(Function<ScheduleLine, String> hrefOfUnit) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Period", line -> period(line.replacement()).described(orderNote(line))));
        if (hasOtherActions() || UnitWords.hasOptions(words.scenario())) {
            columns.add(new Column(
                    "Action",
                    line -> Cell.text(UnitWords.action(line.replacement().change()))
                            .described(withNote(line))));
        }
        columns.add(Column.of(
                hasGroups() ? "Class and department" : "Class",
                line -> Cell.text(line.className()).described(line.facts().groupOrNone())));
        if (hasIds() || hasLabels()) {
            columns.add(new Column(
                    hasIds() ? "Unit ID" : "Unit",
                    line -> Cell.text(line.replacement().label())
                            .linked(line.replacement().id() == null ? "" : hrefOfUnit.apply(line))
                            .described(UnitWords.labelBeside(
                                    line.replacement().className(), labelOf(line.replacement())))));
        }
        return withFigures(
                columns, !hasReasons() || words.scenario().anyRow(row -> row.count() > 1 || row.id() == null));
    }

    private List<Column> withFigures(List<Column> columns, boolean withCount) {
        if (withCount) {
            columns.add(Column.of("Units", line -> Cell.count(line.count())));
        }
        columns.add(Column.of(
                "Age (" + words.step() + "s)",
                line -> line.change() == Change.JOIN ? Cell.EMPTY : Cell.count(line.age())));
        UnitWords.meterHeading(words.scenario())
                .ifPresent(heading -> columns.add(new Column(heading, line -> UnitWords.meter(line.condition()))));
        columns.add(Column.of("Price", line -> Cell.amount(line.price())));
        columns.add(Column.of("Resale", line -> Cell.amount(line.resale())));
        columns.add(Column.of("Net cost", line -> Cell.amount(line.netCost())));
        if (hasReasons()) {
            columns.add(new Column(
                    "Reason",
                    line -> Cell.text(UnitWords.reasons(line, classOf(line.replacement()), strategy))
                            .styled("reason")));
        }
        return columns;
    }

    private boolean hasLabels() {
        return words.scenario().anyRow(row -> row.facts().label() != null);
    }

    /** Where nothing but its age is known of any unit, the age is the reason. */
    private boolean hasReasons() {
        return words.scenario().anyRow(row -> !row.facts().equals(RowFacts.NONE))
                || classes.values().stream().anyMatch(equipment -> equipment.use() != null);
    }

    /** A label describes today's unit, and not those that follow it. */
    private static @Nullable String labelOf(Replacement line) {
        return line.generation() == 0 ? line.facts().label() : null;
    }

    private boolean hasOtherActions() {
        return words.scenario()
                        .anyRow(row -> row.joinsLater() || row.facts().pins().leavesIn() != null)
                || classes.values().stream().anyMatch(equipment -> equipment.overhaul() != null);
    }

    private String withNote(ScheduleLine line) {
        return line.option() == null || !UnitWords.hasOptions(words.scenario())
                ? ""
                : "with " + UnitWords.option(words, line.option());
    }

    private Cell period(Replacement line) {
        return Cell.text(periodLabels.get(line.period() - 1));
    }

    private String orderDate(ScheduleLine line) {
        int period = line.replacement().period() - leadTime(line);
        if (!line.buys()) {
            return "";
        }
        return period >= 1 ? periodLabels.get(period - 1) : "At once";
    }

    private String orderNote(ScheduleLine line) {
        int period = line.replacement().period() - leadTime(line);
        if (leadTime(line) == 0 || !line.buys()) {
            return "";
        }
        return period >= 1 ? "order in " + words.inSentence(period) : "order at once";
    }

    private int leadTime(ScheduleLine line) {
        return Objects.requireNonNull(classes.get(line.classAfter())).leadTime();
    }

    private EquipmentClass classOf(Replacement line) {
        return Objects.requireNonNull(classes.get(line.className()));
    }
}
