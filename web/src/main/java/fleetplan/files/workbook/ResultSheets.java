package fleetplan.files.workbook;

import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.reports.BellmanTables;
import fleetplan.reports.CompareCharts;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.Findings;
import fleetplan.reports.FleetTable;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.ScheduleTables;
import fleetplan.reports.SummaryTable;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The workbook's results: the same tables as the pages show, with a chosen strategy's in full. */
final class ResultSheets {
    private final Result result;
    private final Scenario scenario;
    private final Strategy chosen;
    private final Wording words;
    private final Standings standings;

    ResultSheets(Result result, Standings standings, Strategy chosen) {
        this.result = result;
        this.chosen = chosen;
        scenario = result.scenario();
        words = new Wording(scenario);
        this.standings = standings;
    }

    void addComparison(Book book, Function<Strategy, Outcome> outcomeOf) {
        SheetWriter sheet = book.sheet("Comparison").title(scenario.name());
        BudgetRivals.leading(scenario)
                .flatMap(plan -> RivalsReport.of(result, plan, outcomeOf))
                .ifPresentOrElse(
                        rivals -> {
                            rivals.sentences().forEach(sheet::note);
                            sheet.table(rivals.table()).note(rivals.note()).note(rivals.footnote());
                        },
                        () -> new Findings(words, standings).sentences().forEach(sheet::note));
        result.warnings().forEach(warning -> sheet.note(warning.message()));
        scenario.strategies().stream()
                .filter(strategy -> projectionOf(strategy).isEmpty())
                .forEach(strategy -> sheet.note(Wording.noPlan(strategy)));
        sheet.table(SummaryTable.of(words, standings)).note("The best figure in each column is bold and shaded.");
        CompareCharts charts = new CompareCharts(words, standings);
        Stream.of(charts.profit(), charts.investment(), charts.cumulative())
                .forEach(chart -> sheet.table(chart.table("Period", Cell::amount)));
        EmissionReport.of(words, standings)
                .ifPresent(report -> sheet.table(report.chart().table("Period", Cell::amount)));
    }

    void addSchedule(Book book) {
        SheetWriter lines = book.sheet("Schedule");
        projectionOf(chosen)
                .map(projection -> Schedule.of(projection.classes(), scenario.periods()))
                .map(schedule -> new ScheduleTables(words, schedule, chosen, List.of()))
                .ifPresentOrElse(
                        tables -> {
                            lines.list(tables.lines());
                            book.sheet("Schedule totals").table(tables.totals());
                            tables.byGroup(group -> "")
                                    .ifPresent(
                                            table -> book.sheet("Departments").table(table));
                        },
                        () -> lines.note(Wording.noPlan(chosen)));
    }

    void addTables(Book book) {
        book.sheet("Fleet tables")
                .note("Units at the start of each period. Bold, shaded figures include units that are then replaced.")
                .tables(fleetTables(), "Compare, Fleet downloads any of the others.");
        List<Supplier<Table>> bellman = bellmanTables();
        book.sheet("Bellman tables")
                .note(
                        bellman.isEmpty()
                                ? "Strategies under a budget have no Bellman table."
                                : "One unit's " + words.outcome()
                                        + " from that period to the horizon. It is replaced where the figure is bold and shaded.")
                .tables(bellman, "Compare, Bellman table downloads any of the others.");
    }

    private List<Supplier<Table>> fleetTables() {
        List<Supplier<Table>> tables = new ArrayList<>();
        for (Strategy strategy : chosenFirst()) {
            projectionOf(strategy).ifPresent(all -> tables.add(FleetTable.of(words, strategy, all)::whole));
        }
        projectionOf(chosen)
                .filter(all -> all.classes().size() > 1)
                .ifPresent(all -> IntStream.range(0, all.classes().size())
                        .forEach(i -> tables.add(
                                () -> FleetTable.ofClass(words, chosen, all, i).whole())));
        return tables;
    }

    private List<Supplier<Table>> bellmanTables() {
        List<Supplier<Table>> tables = new ArrayList<>();
        for (Strategy strategy : chosenFirst()) {
            strategy.asTabular()
                    .ifPresent(tabular -> IntStream.range(0, scenario.classes().size())
                            .forEach(i -> tables.add(() -> BellmanTables.of(
                                    words,
                                    tabular,
                                    result.table(tabular, i),
                                    scenario.classes().get(i)))));
        }
        return tables;
    }

    private List<Strategy> chosenFirst() {
        return Stream.concat(Stream.of(chosen), scenario.strategies().stream())
                .distinct()
                .toList();
    }

    private Optional<Projection> projectionOf(Strategy strategy) {
        return standings.entry(strategy.name()).map(entry -> entry.outcome().projection());
    }
}
