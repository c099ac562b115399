package fleetplan.web.views.budget;

import fleetplan.engine.budget.Allowance;
import fleetplan.reports.BudgetedPlan;
import fleetplan.tables.Chart;
import fleetplan.web.ui.ChartView;
import fleetplan.web.workspace.ViewRequest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's spending against its budget, and where more money would help. */
final class PlanCharts {
    private PlanCharts() {}

    static List<ChartView> of(ViewRequest request, BudgetedPlan plan) {
        Allowance allowance = plan.allowance();
        List<String> labels = IntStream.range(0, allowance.windows())
                .mapToObj(window -> plan.budgetWords().label(allowance, window))
                .toList();
        int colour = request.words().colourOf(plan.strategy().name());
        Chart spending = new Chart(
                "budget-spending",
                plan.words()
                        .inCurrency(
                                "Spending and budget by " + plan.budgetWords().window()),
                labels,
                List.of(
                        new Chart.Series(
                                "Spent",
                                colour,
                                Chart.Look.BAR,
                                Arrays.stream(allowance.spending(plan.outcome().projection()))
                                        .boxed()
                                        .toList()),
                        new Chart.Series(
                                plan.strategy().budget().carryOver() ? "Budget (carries over)" : "Budget",
                                Chart.NEUTRAL,
                                Chart.Look.STEPS,
                                IntStream.range(0, allowance.windows())
                                        .mapToObj(allowance::amount)
                                        .toList())));
        Chart gains = new Chart(
                "budget-gains",
                "Estimated gain from " + plan.words().money(BudgetedPlan.EXTRA) + " more",
                labels,
                List.of(new Chart.Series(
                        "Gain",
                        colour,
                        Chart.Look.BAR,
                        plan.report().shadowPrices().stream()
                                .map(price -> BudgetedPlan.EXTRA * price)
                                .toList())));
        return (plan.hasShadowPrices() ? Stream.of(spending, gains) : Stream.of(spending))
                .map(request::offer)
                .toList();
    }
}
