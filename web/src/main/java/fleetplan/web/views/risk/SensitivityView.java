package fleetplan.web.views.risk;

import fleetplan.engine.risk.PriceRanges;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.Optional;

/** Which assumptions one strategy rests on. */
public final class SensitivityView extends RiskView {
    private static final int CLASSES_A_PAGE = 25;

    private final Studies studies;

    /** The view record; {@code leftOut} may be empty. */
    public record Model(
            Pickers pickers,
            String answer,
            String priceFinding,
            ChartView tornado,
            TableView ranges,
            Pager pager,
            String leftOut) {}

    SensitivityView(Studies studies) {
        super(RiskPart.SENSITIVITY);
        this.studies = studies;
    }

    @Override
    Optional<Content> body(ViewRequest request) {
        if (request.focus().outcome().isEmpty()) {
            return Optional.of(Nothing.noPlan(request));
        }
        return studies.sensitivity(request.result(), request.focus().strategy(), request.requester())
                .map(sensitivity -> show(request, new SensitivityReport(new RiskWords(request.words()), sensitivity)));
    }

    private static Content show(ViewRequest request, SensitivityReport report) {
        PriceRanges prices = report.sensitivity().priceRanges();
        Pager pager = Pager.of(
                request.address(),
                "page",
                "Classes",
                CLASSES_A_PAGE,
                prices.ranges().size());
        return Templates.of(
                "risk/sensitivity.jte",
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
