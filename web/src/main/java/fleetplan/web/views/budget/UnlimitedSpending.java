package fleetplan.web.views.budget;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the best plan with no limit invests in the reported periods: a guide to a first budget. */
record UnlimitedSpending(Wording words, String name, Measures plan) {
    /** It takes the scenario's own best timing where there is one, so that its figures are those on Compare. */
    static UnlimitedSpending of(ViewRequest request, Strategy.WithinBudget terms) {
        Scenario scenario = request.scenario();
        return Standings.of(request.result()).entries().stream()
                .filter(entry -> entry.strategy().type() == StrategyType.OPTIMAL
                        && entry.strategy().carbonPrice().isEmpty())
                .max(Comparator.comparingInt(entry -> scenario.horizonOf(entry.strategy())))
                .map(entry -> new UnlimitedSpending(request.words(), entry.name(), entry.measures()))
                .orElseGet(() -> new UnlimitedSpending(
                        request.words(),
                        "the best plan",
                        request.outcomeOf(new Strategy.Optimal("", terms.horizon()))
                                .measures()));
    }

    String sentence() {
        double peak = Collections.max(byYear());
        String invests = "With no limit, " + name + " invests ";
        if (peak <= 0) {
            return invests + "nothing " + words.overPeriods() + ".";
        }
        return invests + words.spoken(plan.totalInvestment()) + " " + words.overPeriods() + ", net of resale"
                + (byYear().size() == 1
                        ? "."
                        : ": " + words.spoken(average()) + " a year on average, and " + words.spoken(peak)
                                + " in its dearest year.");
    }

    ChartView chart(ViewRequest request) {
        Chart chart = new Chart(
                "unlimited",
                words.inCurrency("Investment by year with no limit, net of resale"),
                TimeAxis.inYears(words).labels(),
                List.of(new Chart.Series("Investment", words.colourOf(name), Chart.Look.BAR, byYear())));
        Table byYear = chart.table("Period", Cell::amount);
        List<List<Cell>> rows = new ArrayList<>(byYear.rows());
        rows.add(List.of(
                Cell.text("Total").styled("total"),
                Cell.amount(plan.totalInvestment()).styled("total")));
        rows.add(List.of(Cell.text("A year on average"), Cell.amount(average())));
        return new ChartView(chart, request.offer(new Table(byYear.id(), byYear.caption(), byYear.headings(), rows)));
    }

    private double average() {
        return plan.totalInvestment()
                / words.scenario().periods()
                * words.scenario().step().perYear();
    }

    private List<Double> byYear() {
        return TimeAxis.inYears(words).sums(period -> plan.investment().get(period - 1));
    }
}
