package fleetplan.web.views.budget;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.reports.BudgetWords;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;

/** The view of a budget that no plan fits, with the way out. {@code action} is empty where no budget can be offered. */
public record NoPlanNotice(String problem, String remedy, String button, String action) {
    static List<NoPlanNotice> of(ViewRequest request) {
        List<NoPlanNotice> notices = new ArrayList<>();
        for (StrategyResult solved : request.result().strategies()) {
            Strategy.WithinBudget strategy = solved.strategy().asSearched().orElse(null);
            if (strategy != null && solved.report() instanceof BudgetReport.NoPlan none) {
                notices.add(of(
                        new BudgetWords(request.words(), strategy.budget()),
                        strategy.name(),
                        request.scenario().strategies().indexOf(strategy),
                        none));
            }
        }
        return notices;
    }

    private static NoPlanNotice of(BudgetWords words, String name, int place, BudgetReport.NoPlan none) {
        String least = words.rateRoundedUp(none.leastBudget());
        return new NoPlanNotice(
                none.isProved()
                        ? "No plan fits the budget of " + name + ": it cannot pay for the units that must be replaced."
                        : "No plan was found within the budget of " + name + ", though one may exist.",
                "The least flat budget found to work is " + least + ".",
                "Use " + least,
                none.leastBudget() <= Limits.AMOUNT
                        ? BudgetEdits.action(BudgetEdits.USE_FLAT, place, none.leastBudget())
                        : "");
    }
}
