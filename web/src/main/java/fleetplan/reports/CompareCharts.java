package fleetplan.reports;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Scenario;
import fleetplan.tables.Chart;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Profit and investment by period, for every strategy that has a plan. */
public record CompareCharts(Wording words, Standings standings) {
    /** More bars than this are too thin to read, and become lines. */
    private static final int MAX_BARS = 64;

    public Chart profit() {
        return profitAlone().sharingScaleWith(investmentAlone());
    }

    public Chart investment() {
        return investmentAlone().sharingScaleWith(profitAlone());
    }

    public Chart cumulative() {
        return chart(
                "cumulative",
                "Cumulative " + words.outcome(),
                Chart.Look.LINE,
                (measures, period) -> words.shown(measures.profitThrough(period)));
    }

    private Chart profitAlone() {
        return chart(
                "profit",
                Figures.capitalized(words.outcome()) + " by " + words.step(),
                look(),
                (measures, period) -> words.shown(measures.profit().get(period - 1)));
    }

    private Chart investmentAlone() {
        Chart plans = chart(
                "investment",
                "Investment by " + words.step(),
                look(),
                (measures, period) -> measures.investment().get(period - 1));
        double peak = standings.entries().stream()
                .mapToDouble(entry -> entry.measures().peakInvestment())
                .reduce(0, Math::max);
        return new Chart(
                plans.id(),
                plans.title(),
                plans.labels(),
                Stream.concat(plans.series().stream(), BudgetLines.of(words, peak).stream())
                        .toList());
    }

    private Chart.Look look() {
        return standings.entries().size() * words.scenario().periods() <= MAX_BARS ? Chart.Look.BAR : Chart.Look.LINE;
    }

    private Chart chart(String id, String title, Chart.Look look, BiFunction<Measures, Integer, Double> figure) {
        Scenario scenario = words.scenario();
        List<Chart.Series> series = standings.entries().stream()
                .map(entry -> new Chart.Series(
                        entry.name(),
                        words.colourOf(entry.name()),
                        look,
                        IntStream.rangeClosed(1, scenario.periods())
                                .mapToObj(period -> figure.apply(entry.measures(), period))
                                .toList()))
                .toList();
        return new Chart(id, words.inCurrency(title), words.periods(scenario.periods()), series);
    }
}
