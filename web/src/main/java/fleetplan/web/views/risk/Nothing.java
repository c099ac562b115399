package fleetplan.web.views.risk;

import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;

/** The view of a page with no figures to show, and the reason. */
public record Nothing(Pickers pickers, String reason) {
    public static Content notReady(ViewRequest request) {
        return because(request.pickers(), "These figures are not ready yet.");
    }

    /** For a result in which no strategy has a plan. */
    public static Content noPlans(ViewRequest request) {
        return request.result().isComplete()
                ? because(request.pickers(), "No strategy has a plan that fits its budget.")
                : notReady(request);
    }

    /** For a picked strategy that has no plan. */
    static Content noPlan(ViewRequest request) {
        return because(
                request.pickers(request.focus().strategyPicker()),
                request.focus().whyNoOutcome());
    }

    private static Content because(Pickers pickers, String reason) {
        return Templates.of("risk/nothing.jte", new Nothing(pickers, reason));
    }
}
