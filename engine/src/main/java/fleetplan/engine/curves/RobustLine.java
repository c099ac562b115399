package fleetplan.engine.curves;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;

/**
 * The Theil-Sen line: the median of the slopes between pairs of points, through the median of what that leaves. Up to
 * about three points in ten can be wild without moving it far.
 */
record RobustLine(double intercept, double slope) {
    /** A larger set is sampled; the median of this many slopes is already steady to a fraction of its own error. */
    private static final int MOST_PAIRS = 200_000;

    /** The ages must be in rising order. The line is level where they are all the same. */
    static RobustLine through(int[] ages, double[] values) {
        double[] slopes = slopes(ages, values);
        double slope = slopes.length == 0 ? 0 : median(slopes);
        return new RobustLine(
                median(IntStream.range(0, ages.length)
                        .mapToDouble(i -> values[i] - slope * ages[i])
                        .toArray()),
                slope);
    }

    static double median(double[] values) {
        return Median.withDefaults().withCopy(true).evaluate(values);
    }

    double at(int age) {
        return intercept + slope * age;
    }

    /** Pairs are numbered, point by point with each older one, and taken at an even stride. */
    private static double[] slopes(int[] ages, double[] values) {
        int[] firstOlder = new int[ages.length];
        long pairs = 0;
        for (int i = ages.length - 1; i >= 0; i--) {
            firstOlder[i] = i + 1 < ages.length && ages[i + 1] == ages[i] ? firstOlder[i + 1] : i + 1;
            pairs += ages.length - firstOlder[i];
        }
        long stride = 1 + pairs / MOST_PAIRS;
        DoubleStream.Builder slopes = DoubleStream.builder();
        long skip = 0;
        for (int i = 0; i < ages.length; i++) {
            long other = firstOlder[i] + skip;
            for (; other < ages.length; other += stride) {
                slopes.add((values[(int) other] - values[i]) / (ages[(int) other] - ages[i]));
            }
            skip = other - ages.length;
        }
        return slopes.build().toArray();
    }
}
