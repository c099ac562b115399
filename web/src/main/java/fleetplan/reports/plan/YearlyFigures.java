package fleetplan.reports.plan;

import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.internal.capital.CapitalPlan;
import fleetplan.engine.internal.capital.FleetState;
import fleetplan.engine.internal.capital.PlanYear;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.scenario.Budget;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's years as a table and as charts, which show no budget but its own. */
public record YearlyFigures(PlanReport report) {
    public static final String NOTE =
            "Money is at each year's prices, and is not discounted. Net spending is the price of what is bought, less"
                    + " the resale of what it replaces. The backlog is the net cost of replacing the units that have reached their"
                    + " life and are still in service when the year ends.";

    private record Column(String heading, Cell today, IntFunction<Cell> ofYear, Cell total) {}

    public Table table() {
        List<Column> columns = columns();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::today).toList());
        IntStream.range(0, years().size())
                .forEach(year -> rows.add(columns.stream()
                        .map(column -> column.ofYear().apply(year))
                        .toList()));
        rows.add(columns.stream().map(column -> column.total().styled("total")).toList());
        return new Table(
                "plan-years",
                report.words().inCurrency("The plan by year" + scope()),
                columns.stream().map(Column::heading).toList(),
                rows);
    }

    private List<Column> columns() {
        CapitalPlan plan = report.plan();
        List<String> labels = report.yearLabels();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Year", Cell.text("Today"), year -> Cell.text(labels.get(year)), Cell.text("Total")));
        columns.add(flow("Units replaced", sum -> Cell.count(sum.units())));
        columns.add(flow("Gross spending", sum -> Cell.amount(sum.price())));
        columns.add(flow("Resale", sum -> Cell.amount(sum.resale())));
        columns.add(flow("Net spending", sum -> Cell.amount(sum.netCost())));
        plan.totalBudget()
                .ifPresent(total -> columns.add(new Column(
                        budgetName(),
                        Cell.EMPTY,
                        year -> Cell.amount(years().get(year).budget().orElseThrow()),
                        Cell.amount(total))));
        columns.add(level("Units overdue", state -> Cell.count(state.overdue())));
        columns.add(level("Backlog", state -> Cell.amount(state.backlog())));
        columns.add(level("Average age", state -> Cell.decimal(state.averageAge())));
        if (report.emissions().isPresent()) {
            List<Double> tonnes = report.axis().sums(report.entry().outcome().projection()::emissions);
            double total = Tonnes.through(
                    report.entry().outcome().projection(),
                    report.words().scenario().periods());
            columns.add(new Column(
                    "Tonnes of CO2", tonnes(report.tonnesToday()), year -> tonnes(tonnes.get(year)), tonnes(total)));
        }
        return columns;
    }

    private static Cell tonnes(double tonnes) {
        return tonnes < 100 ? Cell.decimal(tonnes) : Cell.count(Math.round(tonnes));
    }

    private Column flow(String heading, Function<ScheduleSum, Cell> cell) {
        return new Column(
                heading,
                Cell.EMPTY,
                year -> cell.apply(years().get(year).spending()),
                cell.apply(report.plan().total()));
    }

    private Column level(String heading, Function<FleetState, Cell> cell) {
        return new Column(
                heading,
                cell.apply(report.plan().opening()),
                year -> cell.apply(years().get(year).closing()),
                Cell.EMPTY);
    }

    private String budgetName() {
        return report.basis() == Budget.Basis.NET ? "Net budget" : "Gross budget";
    }

    /** The gross amount stands on the net, so that either can be read against the budget. */
    public Chart spending() {
        List<Double> net = each(year -> year.spending().netCost());
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series("Net", colour(), Chart.Look.BAR, net),
                new Chart.Series(
                                "Gross",
                                Chart.NEUTRAL,
                                Chart.Look.RANGE,
                                each(year -> year.spending().price()))
                        .from(net)));
        report.budget()
                .ifPresent(budget -> series.add(new Chart.Series(
                        budgetName() + (budget.carryOver() ? " (carries over)" : ""),
                        Chart.NEUTRAL,
                        Chart.Look.STEPS,
                        each(year -> year.budget().orElseThrow()))));
        return new Chart("plan-spending", report.words().inCurrency("Spending by year"), report.yearLabels(), series);
    }

    public Chart backlog() {
        return fromToday(
                "plan-backlog",
                report.words().inCurrency("Backlog at year's end"),
                "Backlog",
                Chart.Look.BAR,
                FleetState::backlog);
    }

    public Chart age() {
        return fromToday(
                "plan-age",
                "Average age at year's end (years)",
                "Average age",
                Chart.Look.LINE,
                state -> state.averageAge().orElse(Double.NaN));
    }

    private Chart fromToday(
            String id, String title, String name, Chart.Look look, Function<FleetState, Double> figure) {
        List<Double> values = Stream.concat(
                        Stream.of(report.plan().opening()), years().stream().map(PlanYear::closing))
                .map(figure)
                .toList();
        return new Chart(
                id,
                title,
                "",
                Stream.concat(Stream.of("Today"), report.yearLabels().stream()).toList(),
                List.of(new Chart.Series(name, colour(), look, values)),
                List.of(0.0, 1.0),
                false);
    }

    private List<Double> each(Function<PlanYear, Double> figure) {
        return years().stream().map(figure).toList();
    }

    private List<PlanYear> years() {
        return report.plan().years();
    }

    private int colour() {
        return report.words().colourOf(report.entry().name());
    }

    private String scope() {
        return report.department().map(name -> ", " + UnitWords.group(name)).orElse("");
    }
}
