package fleetplan.reports;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule's lines and its totals by period, for the page and for downloads. */
public final class ScheduleTables {
    private final Wording words;
    private final Schedule schedule;
    private final String scope;
    private final List<String> periodLabels;
    private final boolean hasIds;
    private final List<Column> columns;

    private record Column(String heading, Function<Replacement, Cell> cell) {}

    /** {@code scope} ends each caption: the strategy, and whatever the schedule is narrowed to. */
    public ScheduleTables(Wording words, Schedule schedule, String scope) {
        this.words = words;
        this.schedule = schedule;
        this.scope = scope;
        periodLabels = words.periods(words.scenario().periods());
        hasIds = anyRow(row -> row.id() != null);
        columns = columns();
    }

    public StreamedTable lines() {
        return new StreamedTable(caption(), headings(), () -> schedule.lines().map(this::row));
    }

    public Table totals() {
        return totals(schedule.totals(), period -> "");
    }

    public boolean hasIds() {
        return hasIds;
    }

    public Table page(int from, int size) {
        return new Table(
                "schedule",
                caption(),
                headings(),
                schedule.lines(from, size).stream().map(this::row).toList());
    }

    public Table totals(List<PeriodTotals> totals, IntFunction<String> hrefOfPeriod) {
        List<List<Cell>> rows = new ArrayList<>();
        for (PeriodTotals each : totals) {
            rows.add(List.of(
                    Cell.text(periodLabels.get(each.period() - 1)).linked(hrefOfPeriod.apply(each.period())),
                    Cell.count(each.units()),
                    Cell.amount(each.price()),
                    Cell.amount(each.resale()),
                    Cell.amount(each.netCost()),
                    Cell.count(each.overdue()),
                    Cell.amount(each.overdueCost())));
        }
        ScheduleSum sum = ScheduleSum.of(totals);
        rows.add(Stream.of(
                        Cell.text("Total"),
                        Cell.count(sum.units()),
                        Cell.amount(sum.price()),
                        Cell.amount(sum.resale()),
                        Cell.amount(sum.netCost()),
                        Cell.EMPTY,
                        Cell.EMPTY)
                .map(cell -> cell.styled("total"))
                .toList());
        return new Table(
                "schedule-totals",
                words.inCurrency("Totals by " + words.step() + ", " + scope),
                List.of("Period", "Units replaced", "Price", "Resale", "Net cost", "Units overdue", "Cost to catch up"),
                rows);
    }

    private String caption() {
        return words.inCurrency("Units to replace, " + scope);
    }

    private List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    private List<Cell> row(Replacement line) {
        return columns.stream().map(column -> column.cell.apply(line)).toList();
    }

    /** A column that the scenario has no use for is left out. */
    private List<Column> columns() {
        List<Column> all = new ArrayList<>();
        all.add(new Column("Period", line -> Cell.text(periodLabels.get(line.period() - 1))));
        Map<String, Integer> leadTimes = words.scenario().classes().stream()
                .collect(Collectors.toMap(EquipmentClass::name, EquipmentClass::leadTime));
        if (leadTimes.values().stream().anyMatch(steps -> steps > 0)) {
            all.add(new Column("Order in", line -> orderDate(line, leadTimes.getOrDefault(line.className(), 0))));
        }
        if (anyRow(row -> row.joinsLater() || row.facts().pins().leavesIn() != null)) {
            all.add(new Column("Action", line -> Cell.text(action(line.change()))));
        }
        all.add(new Column("Class", line -> Cell.text(line.className())));
        if (hasIds) {
            all.add(new Column("Unit ID", line -> Cell.text(line.label())));
        }
        if (anyRow(row -> row.facts().label() != null)) {
            all.add(new Column(
                    "Label", line -> text(line.generation() == 0 ? line.facts().label() : null)));
        }
        if (anyRow(row -> row.facts().group() != null)) {
            all.add(new Column("Department", line -> text(line.facts().group())));
        }
        all.add(new Column("Units", line -> Cell.count(line.count())));
        all.add(new Column(
                "Age (" + words.step() + "s)",
                line -> line.change() == Change.JOIN ? Cell.EMPTY : Cell.count(line.age())));
        all.add(new Column("Price", line -> Cell.amount(line.price())));
        all.add(new Column("Resale", line -> Cell.amount(line.resale())));
        all.add(new Column("Net cost", line -> Cell.amount(line.netCost())));
        return all;
    }

    private Cell orderDate(Replacement line, int leadTime) {
        if (line.change() == Change.LEAVE) {
            return Cell.EMPTY;
        }
        return Cell.text(
                line.period() > leadTime ? periodLabels.get(line.period() - leadTime - 1) : "Before the plan starts");
    }

    private static String action(Change change) {
        return switch (change) {
            case REPLACE -> "Replace";
            case JOIN -> "Add";
            case LEAVE -> "Retire";
        };
    }

    private static Cell text(@Nullable String text) {
        return text == null ? Cell.EMPTY : Cell.text(text);
    }

    private boolean anyRow(Predicate<FleetRow> test) {
        return words.scenario().classes().stream()
                .anyMatch(equipment -> equipment.fleet().stream().anyMatch(test));
    }
}
