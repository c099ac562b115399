package fleetplan.reports;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Strategies' budgets, as lines for a chart of investment by period. */
public final class BudgetLines {
    /** A budget this many times the highest investment would only flatten the chart. */
    private static final int FAR_ABOVE = 5;

    private BudgetLines() {}

    /** One line for each different budget. A budget for twelve months is spread evenly over its periods. */
    public static List<Chart.Series> of(TimeAxis axis, List<Strategy> strategies, double peakInvestment) {
        Wording words = axis.words();
        Scenario scenario = words.scenario();
        Map<Budget, Strategy.Budgeted> firstWithBudget = new LinkedHashMap<>();
        for (Strategy strategy : strategies) {
            strategy.asBudgeted().ifPresent(budgeted -> firstWithBudget.putIfAbsent(budgeted.budget(), budgeted));
        }
        boolean alone = firstWithBudget.size() == 1;
        return firstWithBudget.values().stream()
                .map(strategy -> new Chart.Series(
                        (alone ? "Budget" : "Budget: " + strategy.name()) + terms(axis, strategy.budget()),
                        alone ? Chart.NEUTRAL : words.colourOf(strategy.name()),
                        Chart.Look.STEPS,
                        axis.sums(Allowance.of(scenario, strategy)::evenShare)))
                .filter(line -> peakInvestment <= 0 || Collections.min(line.values()) <= FAR_ABOVE * peakInvestment)
                .toList();
    }

    /** Why investment may pass the line, or stay well under it. */
    private static String terms(TimeAxis axis, Budget budget) {
        Wording words = axis.words();
        StringJoiner terms = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (budget.periodsPerAmount(words.scenario().step()) > axis.periodsEach()) {
            terms.add("average a " + words.step());
        }
        if (budget.basis() == Budget.Basis.GROSS) {
            terms.add(BudgetWords.basis(budget.basis()));
        }
        if (budget.carryOver()) {
            terms.add("carries over");
        }
        return terms.toString();
    }
}
