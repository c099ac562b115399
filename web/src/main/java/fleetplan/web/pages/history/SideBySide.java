package fleetplan.web.pages.history;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.EmissionReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The profit and investment of two revisions, in a sentence, in charts and in a table. */
record SideBySide(Side before, Side after) {
    private static final int MAX_BARS = 32;

    /** What one strategy of each side leads to. */
    String sentence(Standings.Entry first, Standings.Entry second) {
        if (!first.name().equals(second.name()) || !isLikeForLike()) {
            return alone(before, first) + " " + alone(after, second);
        }
        Wording words = after.words();
        return "Under " + second.name() + ", " + words.outcome() + words.inCash() + " " + words.overPeriods() + " "
                + move(
                        words.shown(first.measures().totalProfit()),
                        words.shown(second.measures().totalProfit()))
                + ", and investment "
                + move(first.measures().totalInvestment(), second.measures().totalInvestment()) + "."
                + emissions(first, second);
    }

    private String emissions(Standings.Entry first, Standings.Entry second) {
        if (!before.scenario().hasEmissions() || !after.scenario().hasEmissions()) {
            return "";
        }
        int periods = after.scenario().periods();
        String was = EmissionReport.tonnes(Tonnes.through(first.outcome().projection(), periods));
        String is = EmissionReport.tonnes(Tonnes.through(second.outcome().projection(), periods));
        return " Emissions " + (was.equals(is) ? "stay at " : "go from " + was + " to ") + is + ".";
    }

    /** Profit and investment by period, on one scale. */
    List<Chart> charts(Standings.Entry first, Standings.Entry second) {
        Chart profit = chart(
                "profit",
                Figures.capitalized(reading().outcome()),
                first,
                second,
                measures -> measures.profit().stream().map(reading()::shown).toList());
        Chart investment = chart("investment", "Investment", first, second, Measures::investment);
        return List.of(profit.sharingScaleWith(investment), investment.sharingScaleWith(profit));
    }

    /** Every strategy's totals on both sides. */
    Table totals() {
        String outcome = Figures.capitalized(reading().outcome());
        List<List<Cell>> rows = Stream.concat(
                        after.scenario().strategies().stream(), before.scenario().strategies().stream())
                .map(Strategy::name)
                .distinct()
                .map(name -> Stream.of(
                                List.of(Cell.text(name)),
                                cells(name, measures -> reading().shown(measures.totalProfit())),
                                cells(name, Measures::totalInvestment))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        return new Table(
                "totals",
                inCurrency("Totals of every strategy"),
                List.of(
                        "Strategy",
                        outcome + ", " + before.label(),
                        outcome + ", " + after.label(),
                        "Change in " + reading().outcome(),
                        "Investment, " + before.label(),
                        "Investment, " + after.label(),
                        "Change in investment"),
                rows);
    }

    /** Whether the two cover as many periods of the same length, in the same money. */
    boolean isLikeForLike() {
        Scenario first = before.scenario();
        Scenario second = after.scenario();
        return first.step() == second.step()
                && first.periods() == second.periods()
                && hasOneCurrency()
                && first.isCostOnly() == second.isCostOnly();
    }

    private List<Cell> cells(String strategy, ToDoubleFunction<Measures> figure) {
        Optional<Double> first = before.strategy(strategy).map(entry -> figure.applyAsDouble(entry.measures()));
        Optional<Double> second = after.strategy(strategy).map(entry -> figure.applyAsDouble(entry.measures()));
        Optional<Double> change = first.flatMap(was -> second.map(is -> is - was));
        return Stream.of(first, second, change)
                .map(amount -> amount.map(Cell::amount).orElse(Cell.EMPTY))
                .toList();
    }

    private Chart chart(
            String id,
            String what,
            Standings.Entry first,
            Standings.Entry second,
            Function<Measures, List<Double>> figures) {
        int periods = Math.max(before.scenario().periods(), after.scenario().periods());
        Chart.Look look = periods <= MAX_BARS ? Chart.Look.BAR : Chart.Look.LINE;
        boolean oneCalendar = before.scenario().step() == after.scenario().step()
                && Objects.equals(before.scenario().start(), after.scenario().start());
        return new Chart(
                id,
                inCurrency(what + " by " + (oneCalendar ? after.words().step() : "period")),
                oneCalendar
                        ? after.words().periods(periods)
                        : IntStream.rangeClosed(1, periods)
                                .mapToObj(period -> "Period " + period)
                                .toList(),
                List.of(
                        new Chart.Series(
                                before.label() + ": " + first.name(),
                                Chart.NEUTRAL,
                                look,
                                padded(figures.apply(first.measures()), periods)),
                        new Chart.Series(
                                after.label() + ": " + second.name(),
                                after.words().colourOf(second.name()),
                                look,
                                padded(figures.apply(second.measures()), periods))));
    }

    /** Results read as cost only where neither side earns anything. */
    private Wording reading() {
        return after.scenario().isCostOnly() ? before.words() : after.words();
    }

    private String inCurrency(String caption) {
        return hasOneCurrency() ? after.words().inCurrency(caption) : caption;
    }

    private boolean hasOneCurrency() {
        return before.scenario().currency().equals(after.scenario().currency());
    }

    private String move(double from, double to) {
        Wording words = after.words();
        String was = words.spoken(from);
        String is = words.spoken(to);
        if (words.money(from).equals(words.money(to))) {
            return "stays at " + is;
        }
        return (to > from ? "rises" : "falls")
                + (was.equals(is) ? " by " + words.spoken(Math.abs(to - from)) : " from " + was) + " to " + is;
    }

    private static String alone(Side side, Standings.Entry entry) {
        Wording words = side.words();
        return "In " + side.label() + ", " + entry.name() + " has a " + words.outcome() + " of "
                + words.money(words.shown(entry.measures().totalProfit())) + " over "
                + words.steps(side.scenario().periods())
                + " and invests " + words.money(entry.measures().totalInvestment()) + ".";
    }

    private static List<Double> padded(List<Double> values, int length) {
        return Stream.concat(values.stream(), Stream.generate(() -> Double.NaN))
                .limit(length)
                .toList();
    }
}
