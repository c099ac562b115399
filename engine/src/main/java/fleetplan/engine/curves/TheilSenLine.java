package fleetplan.engine.curves;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;

/**
 * The Theil-Sen estimator. The slope is the median of the slopes between pairs of points, and the intercept is the
 * median residual. Up to about three points in ten can be outliers without moving it far.
 */
record TheilSenLine(double intercept, double slope) {
    /** More pairs are sampled down to this many, which adds little to the estimate's own error. */
    private static final int MAX_PAIRS = 200_000;

    /** The ages must be in rising order. The line is level where they are all the same. */
    static TheilSenLine through(int[] ages, double[] values) {
        double[] slopes = slopes(ages, values);
        double slope = slopes.length == 0 ? 0 : median(slopes);
        return new TheilSenLine(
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

    /** The slopes from each point to every older one, sampled at an even stride where there are too many. */
    private static double[] slopes(int[] ages, double[] values) {
        int[] firstOlder = new int[ages.length];
        long pairs = 0;
        for (int i = ages.length - 1; i >= 0; i--) {
            firstOlder[i] = i + 1 < ages.length && ages[i + 1] == ages[i] ? firstOlder[i + 1] : i + 1;
            pairs += ages.length - firstOlder[i];
        }
        long stride = 1 + pairs / MAX_PAIRS;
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
