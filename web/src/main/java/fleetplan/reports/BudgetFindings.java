package fleetplan.reports;

import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.text.Wording;
import java.util.List;
import java.util.function.Function;

/** What a comparison of strategies should say about their budgets. */
public final class BudgetFindings {
    private BudgetFindings() {}

    /** One short paragraph for each plan within a budget or an emission limit that is ready. */
    public static List<String> of(Result result, Function<Strategy, Outcome> outcomeOf) {
        Wording words = new Wording(result.scenario());
        return result.strategies().stream()
                .flatMap(solved -> BudgetedPlan.of(words, solved, outcomeOf).stream())
                .map(plan -> String.join(
                        " ",
                        plan.strategy().name() + ":",
                        plan.limitCost() + (plan.hasBudget() ? " " + plan.againstOldestFirst() : ""),
                        plan.proof()))
                .toList();
    }
}
