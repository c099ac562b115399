package fleetplan.web.views.budget;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.scenario.Budget;
import fleetplan.reports.BudgetedPlan;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's spending against its budget, and where more money would help. */
final class PlanCharts {
    private PlanCharts() {}

    static List<ChartView> of(ViewRequest request, BudgetedPlan plan) {
        return (plan.hasShadowPrices()
                        ? Stream.of(spending(request, plan), gains(plan))
                        : Stream.of(spending(request, plan)))
                .map(request::offer)
                .toList();
    }

    /** A budget for twelve months has no amount for a month, so it is always shown by year. */
    private static Chart spending(ViewRequest request, BudgetedPlan plan) {
        Wording words = plan.words();
        Allowance allowance = plan.allowance();
        Budget budget = plan.strategy().budget();
        int horizon = words.scenario().horizonOf(plan.strategy());
        TimeAxis axis = allowance.isByPeriod()
                ? request.timeAxis().over(horizon)
                : new TimeAxis(
                        words, horizon, budget.periodsPerAmount(words.scenario().step()));
        return new Chart(
                "budget-spending",
                words.inCurrency("Spending and budget by " + axis.unit() + ", "
                        + plan.budgetWords().basis()),
                axis.labels(),
                List.of(
                        new Chart.Series(
                                "Spent",
                                words.colourOf(plan.strategy().name()),
                                Chart.Look.BAR,
                                axis.sums(period -> plan.outcome().projection().charge(budget.basis(), period))),
                        new Chart.Series(
                                budget.carryOver() ? "Budget (carries over)" : "Budget",
                                Chart.NEUTRAL,
                                Chart.Look.STEPS,
                                axis.sums(period -> {
                                    int window = allowance.windowOf(period);
                                    return allowance.firstPeriod(window) == period ? allowance.amount(window) : 0;
                                }))));
    }

    /** Each amount of the budget has its own gain, and gains do not add up to years. */
    private static Chart gains(BudgetedPlan plan) {
        Allowance allowance = plan.allowance();
        return new Chart(
                "budget-gains",
                "Estimated gain from " + plan.words().money(BudgetedPlan.EXTRA) + " more in a "
                        + plan.budgetWords().window(),
                IntStream.range(0, allowance.windows())
                        .mapToObj(window -> plan.budgetWords().label(allowance, window))
                        .toList(),
                List.of(new Chart.Series(
                        "Gain",
                        plan.words().colourOf(plan.strategy().name()),
                        Chart.Look.BAR,
                        plan.report().shadowPrices().stream()
                                .map(price -> BudgetedPlan.EXTRA * price)
                                .toList())));
    }
}
