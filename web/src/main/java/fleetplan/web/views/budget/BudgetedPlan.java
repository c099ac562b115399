package fleetplan.web.views.budget;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.compare.BudgetEffect;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.workspace.ViewRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A strategy's best plan within its budget, and what there is to say about it. */
record BudgetedPlan(
        Wording words,
        Strategy.WithinBudget strategy,
        Outcome outcome,
        BudgetReport.Planned report,
        BudgetEffect effect) {
    /** Shadow prices are shown for this much extra money. */
    static final int EXTRA = 100;

    private static final int MOST_WINDOWS_NAMED = 3;

    /** A gain below a thousandth of the money is within what the search leaves unsettled. */
    private static final double LEAST_PRICE_NAMED = 0.001;

    /** Empty where it is of another type, is pending or has no plan. */
    static Optional<BudgetedPlan> of(ViewRequest request, StrategyResult solved) {
        Outcome outcome = solved.outcome();
        if (outcome == null
                || !(solved.strategy() instanceof Strategy.WithinBudget strategy)
                || !(solved.report() instanceof BudgetReport.Planned report)) {
            return Optional.empty();
        }
        BudgetEffect effect = BudgetEffect.of(request.scenario(), strategy, outcome, request::outcomeOf);
        return Optional.of(new BudgetedPlan(request.words(), strategy, outcome, report, effect));
    }

    BudgetWords budgetWords() {
        return new BudgetWords(words, strategy.budget());
    }

    Allowance allowance() {
        return Allowance.of(words.scenario(), strategy);
    }

    String limitCost() {
        String cost = effect.limitCost() <= 0
                ? "nothing"
                : words.money(effect.limitCost()) + (words.scenario().discountRate() == 0 ? "" : " in today's money");
        return "Keeping to " + budgetWords().describe() + (strategy.budget().growth() != 0 ? "," : "") + " costs "
                + cost + " over " + words.steps(words.scenario().horizonOf(strategy)) + ", against having no limit.";
    }

    String againstOldestFirst() {
        double gain = effect.gainOverOldestFirst();
        String amount = words.money(Math.abs(gain));
        String better = words.costOnly() ? "saves " + amount + " against" : "earns " + amount + " more than";
        String worse = words.costOnly() ? "costs " + amount + " more than" : "earns " + amount + " less than";
        return "The plan " + (gain == 0 ? "does as well as" : gain > 0 ? better : worse) + " replacing the oldest first"
                + (effect.oldestFirstOverspends() ? ", which cannot keep to this budget." : " with the same money.");
    }

    String proof() {
        return report.isOptimal()
                ? "It is proved that no plan within this budget does better."
                : "No plan within this budget can beat it by more than "
                        + words.money(report.bound() - outcome.measures().objective()) + ".";
    }

    /** Empty where the limit costs nothing. */
    Optional<String> whereMoneyHelps() {
        List<Double> prices = report.shadowPrices();
        List<Integer> best = IntStream.range(0, prices.size())
                .boxed()
                .filter(window -> prices.get(window) >= LEAST_PRICE_NAMED)
                .sorted(Comparator.comparing(prices::get).reversed())
                .limit(MOST_WINDOWS_NAMED)
                .toList();
        if (effect.limitCost() <= 0) {
            return Optional.empty();
        }
        if (best.isEmpty()) {
            return Optional.of("A little more money would gain nothing: it takes enough for a whole further unit.");
        }
        Allowance allowance = allowance();
        List<String> names = best.stream()
                .map(window -> budgetWords().inSentence(allowance, window))
                .toList();
        return Optional.of(
                "Extra money helps most in " + Figures.names(names) + ". As an estimate, each " + words.money(EXTRA)
                        + " more in " + names.get(0) + " would pay for itself and "
                        + (words.costOnly() ? "save" : "earn") + " a further "
                        + words.money(EXTRA * prices.get(best.get(0))) + ".");
    }

    boolean hasShadowPrices() {
        return effect.limitCost() > 0 && report.shadowPrices().stream().anyMatch(price -> price >= LEAST_PRICE_NAMED);
    }
}
