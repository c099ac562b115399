package fleetplan.engine.internal.advice;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How a budget is first set up, changed and judged. */
public final class BudgetRules {
    /** A gain below a thousandth of the extra money is within the error of the search. */
    private static final double MIN_SHADOW_PRICE = 0.001;

    private BudgetRules() {}

    /**
     * The terms of a first budget: yearly, net of resale, with no carry-over and no amount yet. It looks past the
     * compared periods if other strategies do, or it would stop buying near their end; but only half as far again,
     * since a flat amount means little in the distant future.
     */
    public static Strategy.WithinBudget defaultTerms(Scenario scenario) {
        int periods = scenario.periods();
        int horizon = Math.min(scenario.longestHorizon(), periods + periods / 2);
        Budget yearly = new Budget(List.of(0.0), Budget.Per.YEAR, 0, Budget.Basis.NET, false);
        return new Strategy.WithinBudget("", horizon == periods ? null : horizon, yearly);
    }

    /** Whether a plan has a baseline: a strategy that replaces the oldest first with the same money. */
    public static boolean hasBaseline(Scenario scenario, Strategy.WithinBudget plan) {
        return scenario.strategies().stream().anyMatch(other -> isBaselineOf(scenario, plan, other));
    }

    /** Gives one of the scenario's plans a new budget. Its baseline gets the same, so that the two stay comparable. */
    public static Scenario withBudget(Scenario scenario, Strategy.WithinBudget plan, Budget budget) {
        List<Strategy> strategies = new ArrayList<>(scenario.strategies());
        strategies.set(strategies.indexOf(plan), plan.withBudget(budget));
        strategies.replaceAll(other -> isBaselineOf(scenario, plan, other)
                ? new Strategy.OldestFirst(other.name(), other.horizon(), budget)
                : other);
        return scenario.toBuilder().strategies(strategies).build();
    }

    /** What a budget grants in its first twelve months. */
    public static double firstYear(Budget budget, Step step) {
        return IntStream.range(0, step.perYear() / budget.periodsPerAmount(step))
                .mapToDouble(index -> budget.amount(index, step))
                .sum();
    }

    /** The same strategy with every amount of its budget multiplied. */
    public static Strategy.Budgeted scaled(Strategy.Budgeted strategy, double factor) {
        Budget old = strategy.budget();
        Budget budget = new Budget(
                old.amounts().stream()
                        .map(amount -> Math.min(Limits.AMOUNT, factor * amount))
                        .toList(),
                old.per(),
                old.growth(),
                old.basis(),
                old.carryOver());
        return strategy.withBudget(budget);
    }

    /** The most by which any plan within the budget could beat this one. */
    public static double optimalityGap(BudgetReport.Planned report, Outcome outcome) {
        return report.bound() - outcome.measures().objective();
    }

    /** The budget windows, from 0, in which extra money would gain something, the highest shadow price first. */
    public static List<Integer> bindingWindows(List<Double> shadowPrices) {
        return IntStream.range(0, shadowPrices.size())
                .boxed()
                .filter(window -> shadowPrices.get(window) >= MIN_SHADOW_PRICE)
                .sorted(Comparator.comparing(shadowPrices::get).reversed())
                .toList();
    }

    private static boolean isBaselineOf(Scenario scenario, Strategy.WithinBudget plan, Strategy other) {
        return other.type() == StrategyType.OLDEST_FIRST
                && other.asBudgeted().orElseThrow().budget().isSameAs(plan.budget(), scenario.step());
    }
}
