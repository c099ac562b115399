package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The columns of the list of units. One that the scenario has no use for is left out. */
final class UnitTable {
    private final Wording words;
    private final UnitStory story;

    record Column(String heading, UnitOrder.Key key, Function<UnitOutlook, Cell> cell) {}

    UnitTable(Wording words, UnitStory story) {
        this.words = words;
        this.story = story;
    }

    static String runningHeading(Wording words) {
        return words.costOnly() ? "Running cost a year" : "Profit a year";
    }

    /** Its id, or else its place in its class. */
    static String nameOf(FleetRow row, RowPlace place) {
        return row.id() == null || row.id().isBlank() ? "Row " + (place.row() + 1) : row.id();
    }

    boolean hasLabels() {
        return words.scenario().anyRow(row -> row.facts().label() != null);
    }

    /** Those after the unit's name and label. */
    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        if (words.scenario().classes().size() > 1) {
            columns.add(new Column(
                    "Class",
                    UnitOrder.Key.CLASS,
                    unit -> Cell.text(unit.equipment().name())));
        }
        if (words.scenario().anyRow(row -> row.facts().group() != null)) {
            columns.add(new Column(
                    "Department",
                    UnitOrder.Key.DEPARTMENT,
                    unit -> UnitWords.text(unit.row().facts().group())));
        }
        columns.add(new Column(
                "Age (" + words.step() + "s)",
                UnitOrder.Key.AGE,
                today(unit -> Cell.count(unit.row().age()))));
        UnitWords.meterHeading(words.scenario())
                .ifPresent(heading ->
                        columns.add(new Column(heading, UnitOrder.Key.METER, unit -> UnitWords.meter(unit.now()))));
        columns.add(new Column(
                runningHeading(words),
                UnitOrder.Key.RUNNING,
                today(unit -> Cell.amount(
                        words.shown(unit.yearlyOperating(words.scenario().step()))))));
        columns.add(new Column("Due", UnitOrder.Key.DUE, this::due));
        columns.add(new Column("Net cost", UnitOrder.Key.NET, unit -> amount(unit.netCost())));
        return columns;
    }

    /** The whole list, for a download. */
    StreamedTable whole(String caption, Supplier<Stream<UnitOutlook>> units) {
        List<Column> columns = columns();
        List<String> headings = new ArrayList<>(List.of("Unit", "Label", "Units"));
        columns.forEach(column -> headings.add(column.heading));
        headings.addAll(List.of("Cost of a year's delay", "Plan", "Why"));
        return new StreamedTable(
                caption,
                headings,
                () -> units.get().map(unit -> {
                    List<Cell> cells = new ArrayList<>(List.of(
                            Cell.text(nameOf(unit.row(), unit.place())),
                            UnitWords.text(unit.row().facts().label()),
                            Cell.count(unit.row().count())));
                    columns.forEach(column -> cells.add(column.cell.apply(unit)));
                    cells.addAll(List.of(
                            amount(story.costOfDelay(unit)),
                            Cell.text(story.headline(unit)),
                            Cell.text(story.why(unit))));
                    return cells;
                }));
    }

    private Cell due(UnitOutlook unit) {
        Cell date = Cell.text(unit.firstChange()
                .map(line -> words.period(line.replacement().period()))
                .orElse("Later"));
        return unit.row().isPinned() ? date.described("pinned").styled("pinned") : date;
    }

    private static Function<UnitOutlook, Cell> today(Function<UnitOutlook, Cell> cell) {
        return unit -> unit.row().joinsLater() ? Cell.EMPTY : cell.apply(unit);
    }

    private static Cell amount(OptionalDouble amount) {
        return amount.isPresent() ? Cell.amount(amount.getAsDouble()) : Cell.EMPTY;
    }
}
