package fleetplan.web.workspace;

import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import gg.jte.Content;

/** The view of a page with no figures to show, and the reason. */
public record NoFigures(Pickers pickers, String reason) {
    public static Content notReady(ViewRequest request) {
        return because(request.pickers(), "These figures are not ready yet.");
    }

    /** For a result in which no strategy has a plan. */
    public static Content noPlans(ViewRequest request) {
        return request.result().isComplete()
                ? because(
                        request.pickers(),
                        request.scenario().strategies().stream()
                                        .allMatch(each -> each.emissionLimit().isEmpty())
                                ? "No strategy has a plan that fits its budget."
                                : "No strategy has a plan within its limits.")
                : notReady(request);
    }

    /** For a picked strategy that has no plan. */
    public static Content noPlan(ViewRequest request) {
        return because(
                request.pickers(request.focus().strategyPicker()),
                request.focus().whyNoOutcome());
    }

    public static Content because(Pickers pickers, String reason) {
        return Templates.of("workspace/noFigures.jte", new NoFigures(pickers, reason));
    }
}
