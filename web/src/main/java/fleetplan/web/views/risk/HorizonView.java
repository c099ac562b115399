package fleetplan.web.views.risk;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.risk.Presets;
import fleetplan.reports.risk.HorizonReport;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Whether today's decisions rest on distant forecasts. */
public final class HorizonView extends RiskView {
    private static final String CAP = "risk.horizonCap";
    private static final int CLASSES_PER_PAGE = 25;

    private final RiskCalculations riskCalculations;

    /** The view record. */
    public record Model(
            String answer, List<String> findings, ChartView chart, TableView classes, Pager pager, Field cap) {}

    HorizonView(RiskCalculations riskCalculations) {
        super(RiskPart.HORIZON);
        this.riskCalculations = riskCalculations;
    }

    @Override
    public List<Edit> edits() {
        return List.of(new Edit(
                "set-horizon-cap",
                (scenario, argument, form) -> scenario.toBuilder()
                        .risk(Presets.settingsOf(scenario).withHorizonCap(form.optionalWhole(CAP)))
                        .build()));
    }

    @Override
    Optional<Content> body(ViewRequest request) {
        return riskCalculations
                .horizon(request.result(), request.requester())
                .map(check -> show(request, new HorizonReport(request.words(), check)));
    }

    private static Content show(ViewRequest request, HorizonReport report) {
        List<HorizonCheck.Finding> classes = report.check().classes();
        Pager pager = Pager.of(request.address(), "page", "Classes", CLASSES_PER_PAGE, classes.size());
        String cap = Objects.toString(Presets.settingsOf(request.scenario()).horizonCap(), "");
        return Templates.of(
                "views/risk/horizon.jte",
                new Model(
                        report.answer(),
                        report.findings(),
                        new ChartView(report.chart(), request.offer(report.byHorizon())),
                        request.offer(report.byClass(pager.slice(classes)), () -> report.byClass(classes)),
                        pager,
                        request.field(
                                        CAP,
                                        "Longest horizon to try, in "
                                                + request.words().step() + "s",
                                        cap)
                                .number()
                                .placeholder(Integer.toString(HorizonCheck.defaultCap(request.scenario())))));
    }
}
