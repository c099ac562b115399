package fleetplan.web.views.budget;

import fleetplan.web.workspace.ViewRequest;
import java.util.List;

/** What a comparison of strategies should say about their budgets. */
public final class BudgetFindings {
    private BudgetFindings() {}

    /** One short paragraph for each plan within a budget that is ready. */
    public static List<String> of(ViewRequest request) {
        return request.result().strategies().stream()
                .flatMap(solved -> BudgetedPlan.of(request, solved).stream())
                .map(plan -> String.join(
                        " ", plan.strategy().name() + ":", plan.limitCost(), plan.againstOldestFirst(), plan.proof()))
                .toList();
    }
}
