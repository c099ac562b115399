package fleetplan.web.views.risk;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.reports.risk.RiskWords;
import fleetplan.reports.risk.StressReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens to each strategy if a forecast is out by a set amount. */
public final class StressView extends RiskView {
    private final RiskCalculations riskCalculations;

    /** The view record; {@code chart} is null where there is nothing to compare. */
    public record Model(
            String answer,
            List<String> findings,
            @Nullable ChartView chart,
            List<Case> cases,
            String meaning,
            StressForm form) {}

    /** One test, by its number from 1; {@code caution} may be empty, and {@code table} is null until it is ready. */
    public record Case(
            int number,
            String title,
            String verdict,
            String caution,
            @Nullable TableView table) {}

    StressView(RiskCalculations riskCalculations) {
        super(RiskPart.STRESS);
        this.riskCalculations = riskCalculations;
    }

    @Override
    public List<Edit> edits() {
        Edit keepDefaults = new Edit(
                "keep-risk",
                (scenario, argument, form) ->
                        scenario.toBuilder().risk(Presets.settingsOf(scenario)).build());
        return Stream.concat(StressForm.edits().stream(), Stream.of(keepDefaults))
                .toList();
    }

    @Override
    Optional<Content> body(ViewRequest request) {
        List<StressTest> tests = Presets.settingsOf(request.scenario()).stressTests();
        List<StressResult> ready = riskCalculations.stress(request.result(), request.requester());
        StressReport report = new StressReport(new RiskWords(request.words()), ready);
        boolean compares = !ready.isEmpty() && ready.get(0).rows().size() > 1;
        List<String> sentences = ready.size() == tests.size()
                ? sentences(request, report, compares)
                : List.of(ready.size() + " of " + tests.size() + " stress tests are ready.");
        return Optional.of(Templates.of(
                "views/risk/stress.jte",
                new Model(
                        sentences.get(0),
                        sentences.subList(1, sentences.size()),
                        compares ? chart(request, report.chart()) : null,
                        IntStream.range(0, tests.size())
                                .mapToObj(i -> caseOf(request, report, i + 1, tests.get(i)))
                                .toList(),
                        report.risk().longRunMeaning(),
                        StressForm.of(request))));
    }

    /** A plan within a budget comes first, since the strategy that holds up best may be one that cannot be paid for. */
    private static List<String> sentences(ViewRequest request, StressReport report, boolean compares) {
        Optional<String> budgeted = BudgetRivals.leading(request.scenario())
                .map(Strategy::name)
                .filter(name -> compares && report.results().get(0).row(name).isPresent());
        return Stream.concat(budgeted.map(report::worstCase).stream(), Stream.of(report.answer()))
                .toList();
    }

    private static ChartView chart(ViewRequest request, Chart chart) {
        return new ChartView(chart, request.offer(chart.table("Stress test", Cell::amount)));
    }

    private static Case caseOf(ViewRequest request, StressReport report, int number, StressTest test) {
        Optional<StressResult> result = report.results().stream()
                .filter(each -> each.test().equals(test))
                .findFirst();
        int periods = request.scenario().periods();
        return new Case(
                number,
                report.risk().test(test),
                result.map(report::verdict).orElse("Not ready yet."),
                test.fromPeriod() <= periods
                        ? ""
                        : "This starts after the " + request.words().span(periods)
                                + " compared, so it moves only the worth of the closing fleet.",
                result.map(each -> request.offer(report.table(number, each))).orElse(null));
    }
}
