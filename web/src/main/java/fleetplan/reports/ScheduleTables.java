package fleetplan.reports;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A schedule's lines and its totals by period, for the page and for downloads. */
public final class ScheduleTables {
    private final Wording words;
    private final Schedule schedule;
    private final String scope;
    private final List<String> periodLabels;
    private final boolean hasIds;

    /** {@code scope} ends each caption: the strategy, and whatever the schedule is narrowed to. */
    public ScheduleTables(Wording words, Schedule schedule, String scope) {
        this.words = words;
        this.schedule = schedule;
        this.scope = scope;
        periodLabels = words.periods(words.scenario().periods());
        hasIds = words.scenario().classes().stream()
                .flatMap(equipment -> equipment.fleet().stream())
                .anyMatch(row -> row.id() != null);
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
        return withoutUnusedId(
                "Period", "Class", "Unit ID", "Units", "Age (" + words.step() + "s)", "Price", "Resale", "Net cost");
    }

    private List<Cell> row(Replacement line) {
        return withoutUnusedId(
                Cell.text(periodLabels.get(line.period() - 1)),
                Cell.text(line.className()),
                Cell.text(line.label()),
                Cell.count(line.count()),
                Cell.count(line.age()),
                Cell.amount(line.price()),
                Cell.amount(line.resale()),
                Cell.amount(line.netCost()));
    }

    private <T> List<T> withoutUnusedId(T period, T className, T id, T units, T age, T price, T resale, T netCost) {
        return hasIds
                ? List.of(period, className, id, units, age, price, resale, netCost)
                : List.of(period, className, units, age, price, resale, netCost);
    }
}
