package fleetplan.reports;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Profit and investment over time, for every strategy in the standings. */
public record CompareCharts(Wording words, Standings standings, TimeAxis axis) {
    /** More bars than this are too thin to read, and become lines. */
    private static final int MAX_BARS = 64;

    /** Period by period. */
    public CompareCharts(Wording words, Standings standings) {
        this(words, standings, TimeAxis.of(words).byPeriod());
    }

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
                measures -> axis.closings(period -> words.shown(measures.profitThrough(period))));
    }

    private Chart profitAlone() {
        return chart(
                "profit",
                Figures.capitalized(words.outcome()) + " by " + axis.unit(),
                look(),
                measures -> axis.sums(period -> words.shown(measures.profit().get(period - 1))));
    }

    private Chart investmentAlone() {
        Chart plans = chart(
                "investment",
                "Investment by " + axis.unit(),
                look(),
                measures -> axis.sums(period -> measures.investment().get(period - 1)));
        double peak = plans.series().stream()
                .flatMap(series -> series.values().stream())
                .reduce(0.0, Math::max);
        List<Strategy> drawn =
                standings.entries().stream().map(Standings.Entry::strategy).toList();
        return new Chart(
                plans.id(),
                plans.title(),
                plans.labels(),
                Stream.concat(plans.series().stream(), BudgetLines.of(axis, drawn, peak).stream())
                        .toList());
    }

    private Chart.Look look() {
        return standings.entries().size() * axis.labels().size() <= MAX_BARS ? Chart.Look.BAR : Chart.Look.LINE;
    }

    private Chart chart(String id, String title, Chart.Look look, Function<Measures, List<Double>> figures) {
        List<Chart.Series> series = standings.entries().stream()
                .map(entry -> new Chart.Series(
                        entry.name(), words.colourOf(entry.name()), look, figures.apply(entry.measures())))
                .toList();
        return new Chart(id, words.inCurrency(title), axis.labels(), series);
    }
}
