package fleetplan.web.views.decision;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.reports.CompareCharts;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.TradeOffReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;
import java.util.stream.Stream;

/**
 * The view of the brief's first page. Each part has a bounded length, so that it stays one page.
 *
 * @param note the user's reasons, cut short where they are long; may be empty
 */
public record BriefSummary(
        String answer,
        String rule,
        String note,
        List<String> reasons,
        List<KeyFigure> figures,
        String firstPeriod,
        String firstStep,
        Table firstClasses,
        List<ChartView> charts,
        Table alternatives,
        List<String> risks) {
    private static final int NOTE_LENGTH = 320;
    private static final int REASONS = 4;
    private static final int ALTERNATIVES = 4;
    private static final List<Measure> KEY_MEASURES =
            List.of(Measure.TOTAL_PROFIT, Measure.TOTAL_INVESTMENT, Measure.PEAK_INVESTMENT, Measure.CLOSING_AGE);
    private static final List<Measure> COMPARED =
            List.of(Measure.TOTAL_PROFIT, Measure.PEAK_INVESTMENT, Measure.LONG_RUN_LOSS);

    /** A headline figure with its name. */
    public record KeyFigure(String label, String figure) {}

    static BriefSummary of(
            ViewRequest request,
            TradeOffReport tradeOffs,
            Standings.Entry entry,
            FirstPeriod first,
            List<String> risks) {
        Wording words = request.words();
        CompareCharts charts = new CompareCharts(words, new Standings(List.of(entry), 1));
        return new BriefSummary(
                tradeOffs.chosen().isPresent()
                        ? "Chosen: " + entry.name()
                        : "Leading, but not yet chosen: " + entry.name(),
                words.rule(entry.strategy()),
                tradeOffs.chosen().isPresent()
                        ? excerpt(request.scenario().choice().note())
                        : "",
                Stream.of(
                                tradeOffs.edgeOverLeader(entry).stream().toList(),
                                EmissionReport.of(words, new Standings(List.of(entry), 1))
                                        .map(report -> report.course(entry))
                                        .stream()
                                        .toList(),
                                tradeOffs.standing(entry),
                                tradeOffs.givesUp(entry))
                        .flatMap(List::stream)
                        .limit(REASONS)
                        .toList(),
                KEY_MEASURES.stream()
                        .map(measure -> keyFigure(words, measure, entry.measures()))
                        .toList(),
                words.inSentence(1),
                first.sentence(),
                first.byClass(),
                List.of(request.offer(charts.profit()), request.offer(charts.investment())),
                ScaledAmounts.of(alternatives(words, tradeOffs, entry)),
                risks);
    }

    private static String excerpt(String note) {
        String line = note.strip().replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= NOTE_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, NOTE_LENGTH)).replaceFirst(" \\S*$", "") + " …";
    }

    private static KeyFigure keyFigure(Wording words, Measure measure, Measures measures) {
        double figure = words.shown(measure, measure.of(measures, 1));
        return new KeyFigure(
                words.measure(measure, 1), measure == Measure.CLOSING_AGE ? words.age(figure) : words.money(figure));
    }

    private static Table alternatives(Wording words, TradeOffReport tradeOffs, Standings.Entry entry) {
        Stream<Standings.Entry> others = tradeOffs.ranking().stream()
                .filter(other -> !other.name().equals(entry.name()))
                .limit(ALTERNATIVES);
        return new Table(
                "alternatives",
                "Against the alternatives",
                Stream.concat(Stream.of("Strategy"), COMPARED.stream().map(measure -> words.measure(measure, 1)))
                        .toList(),
                Stream.concat(Stream.of(entry), others)
                        .map(each -> row(words, each))
                        .toList());
    }

    private static List<Cell> row(Wording words, Standings.Entry entry) {
        return Stream.concat(
                        Stream.of(Cell.strategy(entry.name(), words.colourOf(entry.name()))),
                        COMPARED.stream()
                                .map(measure -> Cell.amount(words.shown(measure, measure.of(entry.measures(), 1)))))
                .toList();
    }
}
