package fleetplan.engine.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Regressions of the mean amount on age. Each, summed over the observations, gives their total, so a budget that is
 * built on one is neither short nor padded.
 */
final class MeanFit {
    private static final int BISECTIONS = 80;

    /** The largest logarithm of growth over all the ages, which keeps every sum finite. */
    private static final double MAX_LOG_GROWTH = 200;

    private final List<Observation> observations;
    private final int youngest;
    private final int oldest;
    private final int[] counts;
    private final double[] totals;

    /** The observations must cover two ages or more. */
    MeanFit(List<Observation> observations) {
        this.observations = observations;
        youngest = observations.stream().mapToInt(Observation::age).min().orElseThrow();
        oldest = observations.stream().mapToInt(Observation::age).max().orElseThrow();
        counts = new int[oldest + 1];
        totals = new double[oldest + 1];
        for (Observation each : observations) {
            counts[each.age()]++;
            totals[each.age()] += each.amount();
        }
    }

    /** Least squares. */
    IntToDoubleFunction line() {
        double meanAge = overRecords(age -> age) / observations.size();
        double mean = total() / observations.size();
        double slope =
                overAges(age -> (age - meanAge) * totals[age]) / overRecords(age -> (age - meanAge) * (age - meanAge));
        return age -> mean + slope * (age - meanAge);
    }

    /**
     * A steady percentage by Poisson quasi-likelihood (Wedderburn, 1974), which counts amounts of 0. The rate is the one
     * at which the curve and the records have the same mean age, weighted by amount. A line where there is no such rate.
     */
    IntToDoubleFunction geometric() {
        if (!hasRate()) {
            return line();
        }
        double meanAge = overAges(age -> age * totals[age]) / total();
        double high = MAX_LOG_GROWTH / oldest;
        double low = -high;
        for (int i = 0; i < BISECTIONS; i++) {
            double rate = (low + high) / 2;
            if (overRecords(age -> (age - meanAge) * StrictMath.exp(rate * age)) > 0) {
                high = rate;
            } else {
                low = rate;
            }
        }
        double rate = low;
        double whenNew = total() / overRecords(age -> StrictMath.exp(rate * age));
        return age -> whenNew * StrictMath.exp(rate * age);
    }

    /**
     * The trend, bent towards the mean of the records near each age as far as that mean is more than noise (Bühlmann
     * credibility). Outside the observed ages it runs parallel to the trend.
     */
    IntToDoubleFunction local() {
        double[] trend = byAge(geometric());
        // Departures are shares of a percentage trend, and amounts beside a line.
        double[] unit = hasRate() ? trend : byAge(age -> 1);
        double[] departure = new double[oldest + 1];
        double[] noiseShare = new double[oldest + 1];
        for (int age = youngest; age <= oldest; age++) {
            int[] near = neighbourhood(age);
            double size = sum(near, at -> counts[at] * unit[at]);
            departure[age] = sum(near, at -> totals[at] - counts[at] * trend[at]) / size;
            noiseShare[age] = sum(near, at -> counts[at] * (unit[at] / size) * (unit[at] / size));
        }
        double noise = observations.stream()
                        .mapToDouble(
                                each -> each.amount() - trend[each.age()] - unit[each.age()] * departure[each.age()])
                        .map(residual -> residual * residual)
                        .sum()
                / overRecords(age -> unit[age] * unit[age]);
        double signal =
                overRecords(age -> departure[age] * departure[age] - noise * noiseShare[age]) / observations.size();
        double[] bent = byAge(age -> {
            int at = Math.max(youngest, age);
            double credibility = signal > 0 ? signal / (signal + noise * noiseShare[at]) : 0;
            return trend[age] + unit[age] * credibility * departure[at];
        });
        double sum = overRecords(age -> bent[age]);
        double shift = (total() - sum) / observations.size();
        double factor = total() / sum;
        return hasRate() && sum > 0 ? age -> bent[age] * factor : age -> bent[age] + shift;
    }

    private boolean hasRate() {
        return Arrays.stream(totals).allMatch(total -> total >= 0)
                && Arrays.stream(totals).filter(total -> total > 0).count() >= 2;
    }

    /** The fewest ages to either side that hold enough observations. */
    private int[] neighbourhood(int age) {
        int reach = 0;
        for (int held = counts[age]; held < RobustFit.neighbours(observations.size()); ) {
            reach++;
            held += (age - reach < 0 ? 0 : counts[age - reach]) + (age + reach > oldest ? 0 : counts[age + reach]);
        }
        return IntStream.rangeClosed(Math.max(youngest, age - reach), Math.min(oldest, age + reach))
                .toArray();
    }

    private double total() {
        return overAges(age -> totals[age]);
    }

    private double overRecords(IntToDoubleFunction term) {
        return overAges(age -> counts[age] * term.applyAsDouble(age));
    }

    private double overAges(IntToDoubleFunction term) {
        return IntStream.rangeClosed(youngest, oldest).mapToDouble(term).sum();
    }

    private double[] byAge(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, oldest).mapToDouble(value).toArray();
    }

    private static double sum(int[] ages, IntToDoubleFunction term) {
        return Arrays.stream(ages).mapToDouble(term).sum();
    }
}
