package fleetplan.web.views.risk;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;

/** One part of the Risk tab. */
public abstract class RiskView implements ResultView {
    private final RiskPart part;

    /** The view record. */
    public record Model(Content body, boolean usesDefaults) {}

    RiskView(RiskPart part) {
        this.part = part;
    }

    /** Every part; the first is the tab itself. */
    public static List<ResultView> all(RiskCalculations riskCalculations) {
        return List.of(
                new StressView(riskCalculations),
                new SimulationView(riskCalculations),
                new SensitivityView(riskCalculations),
                new HorizonView(riskCalculations));
    }

    /** Empty until its figures are ready. It is asked only where some strategy has a plan. */
    abstract Optional<Content> body(ViewRequest request);

    @Override
    public final String slug() {
        return part.slug();
    }

    @Override
    public final String title() {
        return part == RiskPart.STRESS ? "Risk" : part.label();
    }

    @Override
    public final String label() {
        return part.label();
    }

    @Override
    public final Content render(ViewRequest request) {
        Content body = Standings.of(request.result()).entries().isEmpty()
                ? NoFigures.noPlans(request)
                : body(request).orElseGet(() -> NoFigures.notReady(request));
        return Templates.of(
                "views/risk/parts.jte", new Model(body, request.scenario().risk() == null));
    }
}
