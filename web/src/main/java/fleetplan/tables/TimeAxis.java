package fleetplan.tables;

import fleetplan.text.Wording;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The points of a chart or the rows of a table over time: periods 1 to {@code periods}, singly or in years of twelve
 * months from the start. Each method takes a figure by period, from 1, and gives one value a point.
 *
 * @param periodsEach how many periods a point covers; the last may cover fewer
 */
public record TimeAxis(Wording words, int periods, int periodsEach) {
    /** The reported periods in years, unless they make one year or less. */
    public static TimeAxis of(Wording words) {
        int periods = words.scenario().periods();
        int perYear = words.scenario().step().perYear();
        return new TimeAxis(words, periods, periods > perYear ? perYear : 1);
    }

    /** The reported periods in years, however few they are. */
    public static TimeAxis inYears(Wording words) {
        return new TimeAxis(
                words, words.scenario().periods(), words.scenario().step().perYear());
    }

    public TimeAxis byPeriod() {
        return new TimeAxis(words, periods, 1);
    }

    /** The same points over another number of periods, such as a horizon. */
    public TimeAxis over(int otherPeriods) {
        return new TimeAxis(words, otherPeriods, periodsEach);
    }

    public boolean isRolledUp() {
        return periodsEach > 1;
    }

    /** What a point covers: "year", "quarter" or "month". */
    public String unit() {
        return isRolledUp() ? "year" : words.step();
    }

    /** A last year that is cut short says so, since its sums are smaller: "2030 (6 months)". */
    public List<String> labels() {
        return each(first -> {
            int length = last(first) - first + 1;
            return label(first) + (length < periodsEach ? " (" + words.steps(length) + ")" : "");
        });
    }

    /** For figures at the start of each point, to which its length does not matter. */
    public List<String> openingLabels() {
        return each(this::label);
    }

    /** For a flow, such as spending, purchases or tonnes emitted. */
    public List<Double> sums(IntToDoubleFunction flow) {
        return each(first -> within(first, flow).sum());
    }

    /** For a level at the end of a period, such as a balance or a running total. */
    public List<Double> closings(IntToDoubleFunction level) {
        return each(first -> level.applyAsDouble(last(first)));
    }

    /** For each point, the period that it starts with. */
    public List<Integer> firstPeriods() {
        return each(first -> first);
    }

    public List<Integer> lastPeriods() {
        return each(this::last);
    }

    private String label(int first) {
        return isRolledUp() ? words.year((first - 1) / periodsEach + 1) : words.period(first);
    }

    private DoubleStream within(int first, IntToDoubleFunction figure) {
        return IntStream.rangeClosed(first, last(first)).mapToDouble(figure);
    }

    private int last(int first) {
        return Math.min(periods, first + periodsEach - 1);
    }

    private <T> List<T> each(IntFunction<T> fromFirstPeriod) {
        return IntStream.iterate(1, first -> first <= periods, first -> first + periodsEach)
                .mapToObj(fromFirstPeriod)
                .toList();
    }
}
