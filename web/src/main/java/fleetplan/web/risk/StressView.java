package fleetplan.web.risk;

import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.StressResult;
import fleetplan.web.page.Cell;
import fleetplan.web.page.Chart;
import fleetplan.web.page.ChartView;
import fleetplan.web.page.TableView;
import fleetplan.web.page.Templates;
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
    private final Studies studies;

    /** The view record; {@code chart} is null where there is nothing to compare. */
    public record Model(String answer, @Nullable ChartView chart, List<Case> cases, String meaning, StressForm form) {}

    /** One test, by its number from 1; {@code caution} may be empty. */
    public record Case(int number, String title, String verdict, String caution, TableView table) {}

    StressView(Studies studies) {
        super(RiskPart.STRESS);
        this.studies = studies;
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
        return studies.stress(request.result(), request.requester())
                .map(results -> show(request, new StressReport(new RiskWords(request.words()), results)));
    }

    private static Content show(ViewRequest request, StressReport report) {
        List<StressResult> results = report.results();
        boolean compares = !results.isEmpty() && results.get(0).rows().size() > 1;
        return Templates.of(
                "risk/stress.jte",
                new Model(
                        report.answer(),
                        compares ? chart(request, report.chart()) : null,
                        IntStream.range(0, results.size())
                                .mapToObj(i -> caseOf(request, report, i))
                                .toList(),
                        report.risk().longRunMeaning(),
                        StressForm.of(request)));
    }

    private static ChartView chart(ViewRequest request, Chart chart) {
        return new ChartView(chart, request.offer(chart.table("Stress test", Cell::amount)));
    }

    private static Case caseOf(ViewRequest request, StressReport report, int index) {
        StressResult result = report.results().get(index);
        int periods = request.scenario().periods();
        return new Case(
                index + 1,
                report.risk().test(result.test()),
                report.verdict(result),
                result.test().fromPeriod() <= periods
                        ? ""
                        : "This starts after the " + request.words().steps(periods)
                                + " compared, so it moves only the worth of the closing fleet.",
                request.offer(report.table(index)));
    }
}
