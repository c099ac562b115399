package fleetplan.web.views.compare;

import fleetplan.engine.compare.Standings;
import fleetplan.reports.BudgetFindings;
import fleetplan.reports.CompareCharts;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.Findings;
import fleetplan.reports.SummaryTable;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Strategies side by side. */
public final class CompareView implements ResultView {
    private static final String EARLY = "early";

    /** The view record; {@code findings} is empty where no strategy has a plan. */
    public record Model(
            Wording words,
            List<String> findings,
            List<ChartView> charts,
            @Nullable ChartView emissions,
            TableView summary,
            Pickers early,
            String sweepHref) {}

    @Override
    public String slug() {
        return "compare";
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
        CompareCharts charts = new CompareCharts(words, standings);
        Pickers.Picker earlyPicker = new Pickers.Picker(
                EARLY,
                "Early " + words.outcome() + " covers the first",
                Option.numbered(
                        IntStream.rangeClosed(1, periods).mapToObj(words::steps).toList()),
                Integer.toString(early));
        return Templates.of(
                "views/compare/compare.jte",
                new Model(
                        words,
                        Stream.concat(
                                        new Findings(words, standings).sentences().stream(),
                                        BudgetFindings.of(request.result(), request::outcomeOf).stream())
                                .toList(),
                        Stream.of(charts.profit(), charts.investment(), charts.cumulative())
                                .map(request::offer)
                                .toList(),
                        EmissionReport.of(words, standings)
                                .map(report -> request.offer(report.chart()))
                                .orElse(null),
                        request.offer(SummaryTable.of(words, standings)),
                        request.pickers(earlyPicker),
                        request.addressOf(SweepView.SLUG).href()));
    }
}
