package fleetplan.reports;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.cash.Materiality;
import fleetplan.engine.compare.BudgetEffect;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A strategy's best plan within its budget or its emission limit, and what there is to say about it. */
public record BudgetedPlan(
        Wording words,
        Strategy.WithinBudget strategy,
        Outcome outcome,
        BudgetReport.Planned report,
        BudgetEffect effect) {
    /** Shadow prices are shown for this much extra money. */
    public static final int EXTRA = 100;

    private static final int MAX_WINDOWS_NAMED = 3;

    /**
     * Empty where the strategy is of another type, is pending or has no plan.
     *
     * @param outcomeOf solves the strategies that the plan is measured against
     */
    public static Optional<BudgetedPlan> of(
            Wording words, StrategyResult solved, Function<Strategy, Outcome> outcomeOf) {
        Outcome outcome = solved.outcome();
        Strategy.WithinBudget strategy = solved.strategy().asSearched().orElse(null);
        if (outcome == null || strategy == null || !(solved.report() instanceof BudgetReport.Planned report)) {

            return Optional.empty();
        }
        BudgetEffect effect = BudgetEffect.of(words.scenario(), strategy, outcome, outcomeOf);
        return Optional.of(new BudgetedPlan(words, strategy, outcome, report, effect));
    }

    public BudgetWords budgetWords() {
        return new BudgetWords(words, strategy.budget());
    }

    public Allowance allowance() {
        return Allowance.of(words.scenario(), strategy);
    }

    public String limitCost() {
        String budget =
                hasBudget() ? budgetWords().describe() + (strategy.budget().growth() != 0 ? "," : "") : "";
        String limits = budget + (limitsEmissions() ? (hasBudget() ? " and " : "") + "the emission limit" : "");
        String cost = effect.limitCost() <= 0
                ? "nothing"
                : matters(effect.limitCost()) ? discounted(effect.limitCost()) : "next to nothing";
        return "Keeping to " + limits + " costs " + cost + overHorizon() + ", against having no limit"
                + countingCarbon() + ".";
    }

    private boolean matters(double difference) {
        return Materiality.matters(difference, outcome.measures().objective());
    }

    private String discounted(double amount) {
        return words.spoken(amount) + words.inTodaysMoney();
    }

    String overHorizon() {
        return " over " + words.span(words.scenario().horizonOf(strategy));
    }

    public boolean hasBudget() {
        return strategy.budget().isLimit();
    }

    private boolean limitsEmissions() {
        return !strategy.emissionLimit().isEmpty();
    }

    private String countingCarbon() {
        return strategy.carbonPrice().isEmpty() ? "" : ", counting carbon at its price";
    }

    /** For a plan that has a budget. {@code oldestFirst} is what that rule does with it, and {@code period} words the horizon. */
    String againstOldestFirst(Outcome oldestFirst, String period) {
        double gain = effect.gainOverOldestFirst();
        String amount = discounted(Math.abs(gain));
        String gap = words.spoken(Math.abs(gain));
        String than = words.inTodaysMoney() + " than";
        String better = words.costOnly() ? "saves " + amount + " against" : "earns " + gap + " more" + than;
        String worse = words.costOnly() ? "costs " + gap + " more" + than : "earns " + gap + " less" + than;
        return Figures.capitalized(period.strip()) + " the plan "
                + (!matters(gain) ? "does as well as" : gain > 0 ? better : worse) + " replacing the oldest first"
                + allowance().firstOverspent(oldestFirst.projection()).stream()
                        .mapToObj(window ->
                                ", which passes this budget in " + budgetWords().inSentence(allowance(), window))
                        .findFirst()
                        .orElse(" with the same money")
                + countingCarbon() + "."
                + (limitsEmissions() ? " That rule takes no heed of the emission limit." : "");
    }

    public String proof() {
        return proof(overHorizon());
    }

    String proof(String period) {
        String limits = !limitsEmissions() ? "this budget" : hasBudget() ? "both limits" : "this limit";
        return report.isOptimal()
                ? "It is proved that no plan within " + limits + " does better" + period + "."
                : "No plan within " + limits + " can beat it by more than "
                        + discounted(BudgetRules.optimalityGap(report, outcome)) + period + ".";
    }

    /** Empty where the limit costs nothing. */
    public Optional<String> whereMoneyHelps() {
        List<Double> prices = report.shadowPrices();
        List<Integer> best = BudgetRules.bindingWindows(prices).stream()
                .limit(MAX_WINDOWS_NAMED)
                .toList();
        if (effect.limitCost() <= 0) {
            return Optional.empty();
        }
        if (best.isEmpty()) {
            return Optional.of("A little more money would gain nothing"
                    + (limitsEmissions() ? "." : ": it takes enough for a whole further unit."));
        }
        Allowance allowance = allowance();
        List<String> names = best.stream()
                .map(window -> budgetWords().inSentence(allowance, window))
                .toList();
        return Optional.of(
                "Extra money helps most in " + Figures.names(names) + ". As an estimate, each " + words.money(EXTRA)
                        + " more in " + names.get(0) + " would pay for itself and "
                        + (words.costOnly() ? "save" : "earn") + " a further "
                        + discounted(EXTRA * prices.get(best.get(0))) + overHorizon() + ".");
    }

    public boolean hasShadowPrices() {
        return effect.limitCost() > 0
                && !BudgetRules.bindingWindows(report.shadowPrices()).isEmpty();
    }
}
