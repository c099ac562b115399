package fleetplan.tables;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * What charts.js draws.
 *
 * @param labels the categories along the axis; empty where the series give numeric positions
 * @param range the values that the axis must span, so that neighbours share a scale; may be empty
 * @param horizontal whether categories run down the side
 */
public record Chart(
        String id,
        String title,
        String axisTitle,
        List<String> labels,
        List<Series> series,
        List<Double> range,
        boolean horizontal) {
    /** The colour of what is no strategy, such as a budget line. */
    public static final int NEUTRAL = -1;

    private static final int COLOURS = 8;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** How a series is drawn. {@code RANGE} bars and {@code BAND}s run from its lows to its values. */
    public enum Look {
        BAR,
        /** A bar that stands on those of the series before it. */
        STACKED,
        RANGE,
        LINE,
        DASHED,
        STEPS,
        POINTS,
        /** A large point that singles out one value. */
        MARK,
        /** A thin dotted line to compare against. */
        GUIDE,
        BAND
    }

    /**
     * One run of values; NaN leaves a gap.
     *
     * @param colour a strategy's place in the scenario, or {@link #NEUTRAL}
     * @param positions along a numeric axis; empty where the chart has labels
     */
    public record Series(
            String name, int colour, Look look, List<Double> values, List<Double> lows, List<Double> positions) {
        public Series(String name, int colour, Look look, List<Double> values) {
            this(name, colour, look, values, List.of(), List.of());
        }

        public Series at(List<Double> numericPositions) {
            return new Series(name, colour, look, values, lows, numericPositions);
        }

        public Series from(List<Double> lowValues) {
            return new Series(name, colour, look, values, lowValues, positions);
        }
    }

    public Chart(String id, String title, List<String> labels, List<Series> series) {
        this(id, title, "", labels, series, List.of(), false);
    }

    /** The CSS classes that put a strategy's colour before its name. */
    public static String swatch(int colour) {
        return "swatch colour-" + colour % COLOURS;
    }

    public Chart withAxisTitle(String text) {
        return new Chart(id, title, text, labels, series, range, horizontal);
    }

    public Chart sideways() {
        return new Chart(id, title, axisTitle, labels, series, range, true);
    }

    /** This chart on a scale that also fits its neighbour. */
    public Chart sharingScaleWith(Chart neighbour) {
        DoubleSummaryStatistics all = Stream.concat(series.stream(), neighbour.series.stream())
                .flatMap(each -> each.values().stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Chart(
                id,
                title,
                axisTitle,
                labels,
                series,
                List.of(Math.min(0, all.getMin()), Math.max(0, all.getMax())),
                horizontal);
    }

    /** A labelled chart's figures: a row a label, a column a series. */
    public Table table(String labelHeading, DoubleFunction<Cell> cell) {
        List<List<Cell>> rows = IntStream.range(0, labels.size())
                .mapToObj(row -> Stream.concat(
                                Stream.of(Cell.text(labels.get(row))),
                                series.stream()
                                        .map(each -> each.values().get(row))
                                        .map(value -> value.isNaN() ? Cell.EMPTY : cell.apply(value)))
                        .toList())
                .toList();
        return new Table(
                id + "-table",
                title,
                Stream.concat(Stream.of(labelHeading), series.stream().map(Series::name))
                        .toList(),
                rows);
    }

    public String json() {
        return JSON.writeValueAsString(this);
    }
}
