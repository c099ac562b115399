package fleetplan.web.views.risk;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.risk.PriceRanges;
import fleetplan.reports.risk.RiskWords;
import fleetplan.reports.risk.SensitivityReport;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.Optional;

/** Which assumptions one strategy rests on. */
public final class SensitivityView extends RiskView {
    private static final int CLASSES_PER_PAGE = 25;

    private final RiskCalculations riskCalculations;

    /** The view record; {@code leftOut} may be empty. */
    public record Model(
            Pickers pickers,
            String answer,
            String priceFinding,
            ChartView tornado,
            TableView ranges,
            Pager pager,
            String leftOut) {}

    SensitivityView(RiskCalculations riskCalculations) {
        super(RiskPart.SENSITIVITY);
        this.riskCalculations = riskCalculations;
    }

    @Override
    Optional<Content> body(ViewRequest request) {
        if (request.focus().outcome().isEmpty()) {
            return Optional.of(NoFigures.noPlan(request));
        }
        return riskCalculations
                .sensitivity(request.result(), request.focus().strategy(), request.requester())
                .map(sensitivity -> show(request, new SensitivityReport(new RiskWords(request.words()), sensitivity)));
    }

    private static Content show(ViewRequest request, SensitivityReport report) {
        PriceRanges prices = report.sensitivity().priceRanges();
        Pager pager = Pager.of(
                request.address(),
                "page",
                "Classes",
                CLASSES_PER_PAGE,
                prices.ranges().size());
        return Templates.of(
                "views/risk/sensitivity.jte",
                new Model(
                        request.pickers(request.focus().strategyPicker()),
                        report.answer(),
                        report.priceFinding(),
                        new ChartView(report.chart(), request.offer(report.tornado())),
                        request.offer(
                                report.ranges(pager.slice(prices.ranges())), () -> report.ranges(prices.ranges())),
                        pager,
                        report.leftOut().orElse("")));
    }
}
