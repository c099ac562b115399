package fleetplan.web.views.compare;

import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.CompareCharts;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.Findings;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.SummaryTable;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.NotedTable;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Strategies side by side. */
public final class CompareView implements ResultView {
    private static final String EARLY = "early";

    private static final String AMONG = "among";
    private static final String ALL = "all";

    /**
     * The view record.
     *
     * @param findings empty where no strategy has a plan
     * @param budget null unless the page is about one plan within a budget
     */
    public record Model(
            Wording words,
            Pickers pickers,
            List<String> findings,
            List<ChartView> charts,
            @Nullable ChartView emissions,
            @Nullable WithinBudget budget,
            TableView summary,
            Pickers early,
            String sweepHref) {}

    /** The plan beside what has the same money, and a footnote on the rest. */
    public record WithinBudget(NotedTable rivals, String footnote) {}

    @Override
    public String slug() {
        return Slugs.COMPARE;
    }

    @Override
    public String title() {
        return "Compare";
    }

    @Override
    public String label() {
        return "Side by side";
    }

    @Override
    public Content render(ViewRequest request) {
        Wording words = request.words();
        int periods = request.scenario().periods();
        int early = request.address()
                .number(EARLY, 1, periods, Standings.of(request.result()).earlyPeriods());
        Standings standings = Standings.of(request.result(), early);
        Optional<Strategy.Budgeted> leading = BudgetRivals.leading(request.scenario());
        boolean wantsAll = request.address().get(AMONG).equals(ALL);
        Optional<RivalsReport> rivals = leading.filter(plan -> !wantsAll)
                .flatMap(plan -> RivalsReport.of(request.result(), plan, request::outcomeOf));
        Standings drawn =
                rivals.map(report -> new Standings(report.contenders(), early)).orElse(standings);
        CompareCharts charts = new CompareCharts(words, drawn, request.timeAxis());
        Optional<EmissionReport> emissions = EmissionReport.of(words, drawn);
        return Templates.of(
                "views/compare/compare.jte",
                new Model(
                        words,
                        request.pickers(amongPicker(leading.isPresent(), wantsAll), request.timeAxisPicker()),
                        rivals.map(report -> Stream.concat(
                                                report.sentences().stream(),
                                                emissions.map(EmissionReport::finding).stream())
                                        .toList())
                                .orElseGet(() -> amongAll(request, standings, leading)),
                        Stream.of(charts.profit(), charts.investment(), charts.cumulative())
                                .map(request::offer)
                                .toList(),
                        emissions
                                .map(report -> request.offer(report.chart(request.timeAxis())))
                                .orElse(null),
                        rivals.map(report -> new WithinBudget(
                                        new NotedTable(request.offer(report.table()), report.note()),
                                        report.footnote()))
                                .orElse(null),
                        request.offer(SummaryTable.of(words, standings)),
                        request.pickers(earlyPicker(words, early)),
                        request.addressOf(SweepView.SLUG).href()));
    }

    private static List<String> amongAll(
            ViewRequest request, Standings standings, Optional<Strategy.Budgeted> leading) {
        Optional<String> waiting = leading.filter(plan -> request.result().strategies().stream()
                        .anyMatch(solved ->
                                solved.isPending() && solved.strategy().equals(plan)))
                .map(plan -> "The plan for " + plan.name() + " is not ready yet.");
        return Stream.concat(waiting.stream(), new Findings(request.words(), standings).sentences().stream())
                .toList();
    }

    private static Pickers.Picker amongPicker(boolean hasLeadingPlan, boolean wantsAll) {
        List<Option> options = List.of(new Option("", "What fits the budget"), new Option(ALL, "All strategies"));
        return new Pickers.Picker(AMONG, "Compare", hasLeadingPlan ? options : List.of(), wantsAll ? ALL : "");
    }

    private static Pickers.Picker earlyPicker(Wording words, int early) {
        return new Pickers.Picker(
                EARLY,
                "Early " + words.outcome() + " covers the first",
                Option.numbered(IntStream.rangeClosed(1, words.scenario().periods())
                        .mapToObj(words::span)
                        .toList()),
                Integer.toString(early));
    }
}
