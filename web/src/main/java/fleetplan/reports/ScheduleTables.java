package fleetplan.reports;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.GroupPurchases;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A schedule's lines and its totals by period, for the page and for downloads. */
public final class ScheduleTables {
    private final Wording words;
    private final Schedule schedule;
    private final String scope;
    private final List<String> periodLabels;
    private final ScheduleColumns columns;

    /** {@code narrowedTo} is empty, or says in each caption which part of the plan the schedule is. */
    public ScheduleTables(Wording words, Schedule schedule, Strategy strategy, List<String> narrowedTo) {
        this.words = words;
        this.schedule = schedule;
        scope = Stream.concat(Stream.of(strategy.name()), narrowedTo.stream()).collect(Collectors.joining(", "));
        periodLabels = words.periods(words.scenario().periods());
        columns = new ScheduleColumns(words, strategy);
    }

    public StreamedTable lines() {
        List<ScheduleColumns.Column> all = columns.all();
        return new StreamedTable(
                caption(), headings(all), () -> schedule.explainedLines().map(line -> row(all, line)));
    }

    public Table totals() {
        return totals(schedule.totals(), period -> "");
    }

    public boolean hasIds() {
        return columns.hasIds();
    }

    /** Some lines, in fewer columns than a download has. An id links to the address given for its line. */
    public Table page(int from, int size, Function<ScheduleLine, String> hrefOfUnit) {
        List<ScheduleColumns.Column> shown = columns.forPage(hrefOfUnit);
        return new Table(
                "schedule",
                caption(),
                headings(shown),
                schedule.explainedLines(from, size).stream()
                        .map(line -> row(shown, line))
                        .toList());
    }

    /** The lines of one row, which need no columns to tell them from others. */
    public static Table ofPosition(Wording words, Strategy strategy, List<ScheduleLine> lines) {
        List<ScheduleColumns.Column> shown = new ScheduleColumns(words, strategy)
                .all().stream()
                        .filter(column -> !List.of("Class", "Unit ID", "Label", "Department")
                                .contains(column.heading()))
                        .toList();
        return new Table(
                "position",
                words.inCurrency("This unit and those that follow it"),
                headings(shown),
                lines.stream().map(line -> row(shown, line)).toList());
    }

    /** Empty where no row has a department. */
    public Optional<Table> byGroup(UnaryOperator<String> hrefOfGroup) {
        if (!columns.hasGroups()) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                "schedule-departments",
                words.inCurrency("Totals by department, " + scope),
                List.of("Department", "Units replaced", "Price", "Resale", "Net cost"),
                GroupPurchases.of(schedule).stream()
                        .map(group -> List.of(
                                Cell.text(UnitWords.group(group.name())).linked(hrefOfGroup.apply(group.name())),
                                Cell.count(group.units()),
                                Cell.amount(group.price()),
                                Cell.amount(group.resale()),
                                Cell.amount(group.netCost())))
                        .toList()));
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

    private static List<String> headings(List<ScheduleColumns.Column> shown) {
        return shown.stream().map(ScheduleColumns.Column::heading).toList();
    }

    private static List<Cell> row(List<ScheduleColumns.Column> shown, ScheduleLine line) {
        return shown.stream().map(column -> column.cell().apply(line)).toList();
    }
}
