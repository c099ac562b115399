package fleetplan.web.views.budget;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.EmissionShortfall;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.reports.BudgetWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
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
                        request.words(),
                        strategy,
                        request.scenario().strategies().indexOf(strategy),
                        none));
            }
        }
        return notices;
    }

    private static NoPlanNotice of(Wording words, Strategy.WithinBudget strategy, int place, BudgetReport.NoPlan none) {
        String problem = problem(words, strategy, none);
        if (Double.isNaN(none.leastBudget())) {
            String remedy = strategy.budget().isLimit() ? "No budget was found to be enough. " : "";
            return new NoPlanNotice(
                    problem, remedy + "Raise the emission limit, or give more classes a cleaner alternative.", "", "");
        }
        String least = new BudgetWords(words, strategy.budget()).rateRoundedUp(none.leastBudget());
        return new NoPlanNotice(
                problem,
                "The least flat budget found to work is " + least + ".",
                "Use " + least,
                none.leastBudget() <= Limits.AMOUNT
                        ? BudgetEdits.action(BudgetEdits.USE_FLAT, place, none.leastBudget())
                        : "");
    }

    private static String problem(Wording words, Strategy.WithinBudget strategy, BudgetReport.NoPlan none) {
        EmissionShortfall shortfall = none.shortfall();
        if (shortfall == null) {
            return none.isProved()
                    ? "No plan fits the budget of " + strategy.name()
                            + ": it cannot pay for the units that must be replaced."
                    : "No plan was found within the budget of " + strategy.name() + ", though one may exist.";
        }
        String limits = (strategy.budget().isLimit() ? "both the budget and " : "") + "the emission limit of "
                + strategy.name();
        return (none.isProved()
                        ? "No plan meets " + limits + "."
                        : "No plan was found that meets " + limits + ", though one may exist.")
                + " The cleanest plan found is about " + Figures.amount(shortfall.excess()) + " tonnes over the "
                + Figures.amount(shortfall.limit()) + " allowed in " + words.inSentence(shortfall.period())
                + (shortfall.periodsOver() > 1
                        ? ", the worst of " + words.steps(shortfall.periodsOver()) + " that are over."
                        : ".");
    }
}
