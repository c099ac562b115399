package fleetplan.reports.risk;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.Spread;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulation in sentences, a chart and tables. Some strategy must have a plan. */
public record SimulationReport(RiskWords risk, Simulation simulation) {
    public String answer() {
        Simulation.Outlook best = simulation.likeliestBest().orElseThrow();
        return simulation.outlooks().size() == 1 ? range(best) : chanceBest(best);
    }

    private String chanceBest(Simulation.Outlook outlook) {
        return outlook.strategy() + " comes out best in " + RiskWords.chance(outlook.chanceBest()) + " of "
                + Figures.count(simulation.draws()) + " simulated futures.";
    }

    public String range(Simulation.Outlook outlook) {
        Spread total = risk.shown(outlook.totalProfit());
        String subject = "total " + words().outcome() + " of " + outlook.strategy() + " " + words().overPeriods();
        return total.low() == total.high()
                ? "With no uncertainty to move it, the " + subject + " is " + words().spoken(total.low())
                        + words().inCash() + "."
                : "Eight times in ten, the " + subject + " lies between " + words().spoken(total.low()) + " and "
                        + words().spoken(total.high()) + words().inCash() + ".";
    }

    /** Empty for a strategy with no budget. */
    public Optional<String> overspending(Simulation.Outlook outlook) {
        return Optional.ofNullable(outlook.overspending())
                .map(over -> "If its plan is not trimmed, " + outlook.strategy()
                        + " passes its budget at some point in " + RiskWords.chance(over.chance())
                        + " of futures"
                        + (over.amount().high() > 0
                                ? "; in one in ten, by "
                                        + words().spoken(over.amount().high()) + " or more" + words().inCash() + " "
                                        + words().overPeriods() + "."
                                : "."));
    }

    public Chart chart(Simulation.Outlook outlook, TimeAxis axis) {
        int colour = words().colourOf(outlook.strategy());
        List<Spread> band = closings(outlook, axis).stream().map(risk::shown).toList();
        return new Chart(
                "band",
                bandTitle(outlook),
                axis.labels(),
                List.of(
                        new Chart.Series(
                                "Middle future",
                                colour,
                                Chart.Look.LINE,
                                band.stream().map(Spread::median).toList()),
                        new Chart.Series(
                                        "Eight futures in ten",
                                        colour,
                                        Chart.Look.BAND,
                                        band.stream().map(Spread::high).toList())
                                .from(band.stream().map(Spread::low).toList())));
    }

    /** Period by period. */
    public Table band(Simulation.Outlook outlook) {
        return band(outlook, TimeAxis.of(words()).byPeriod());
    }

    public Table band(Simulation.Outlook outlook, TimeAxis axis) {
        List<Spread> band = closings(outlook, axis);
        List<String> labels = axis.labels();
        return new Table(
                "band-table",
                bandTitle(outlook),
                List.of("Period", "10th percentile", "Median", "90th percentile"),
                IntStream.range(0, band.size())
                        .mapToObj(i -> Stream.concat(Stream.of(Cell.text(labels.get(i))), cells(band.get(i)))
                                .toList())
                        .toList());
    }

    private static List<Spread> closings(Simulation.Outlook outlook, TimeAxis axis) {
        return axis.lastPeriods().stream()
                .map(period -> outlook.cumulativeProfit().get(period - 1))
                .toList();
    }

    public Table table() {
        boolean budgets = simulation.outlooks().stream().anyMatch(outlook -> outlook.overspending() != null);
        String total = words().measure(Measure.TOTAL_PROFIT, 0);
        List<String> headings = new ArrayList<>(List.of(
                "Strategy",
                "Chance of being best",
                total + ", low",
                total + ", middle",
                total + ", high",
                "Regret in a bad future"));
        if (budgets) {
            headings.addAll(List.of("Chance of overspending", "Overspent in a bad future"));
        }
        return new Table(
                "simulation",
                words().inCurrency("Strategies " + words().overPeriods() + ", in " + Figures.count(simulation.draws())
                        + " simulated futures"),
                headings,
                simulation.outlooks().stream()
                        .map(outlook -> row(outlook).subList(0, headings.size()))
                        .toList());
    }

    private List<Cell> row(Simulation.Outlook outlook) {
        List<Cell> row = new ArrayList<>(List.of(risk.strategy(outlook.strategy()), chance(outlook.chanceBest())));
        cells(outlook.totalProfit()).forEach(row::add);
        row.add(Cell.amount(outlook.regret().high()));
        row.add(
                outlook.overspending() == null
                        ? Cell.EMPTY
                        : chance(outlook.overspending().chance()));
        row.add(
                outlook.overspending() == null
                        ? Cell.EMPTY
                        : Cell.amount(outlook.overspending().amount().high()));
        return row;
    }

    /** In whole percent, since the draws support no more. */
    private static Cell chance(double share) {
        double rounded = Math.round(100 * share) / 100.0;
        boolean seemsCertain = rounded != share && (rounded == 0 || rounded == 1);
        return Cell.percent(rounded).described(seemsCertain ? "rounded" : "");
    }

    private Stream<Cell> cells(Spread profit) {
        Spread shown = risk.shown(profit);
        return Stream.of(shown.low(), shown.median(), shown.high()).map(Cell::amount);
    }

    private String bandTitle(Simulation.Outlook outlook) {
        return words().inCurrency("Cumulative " + words().outcome() + " of " + outlook.strategy());
    }

    private Wording words() {
        return risk.words();
    }
}
