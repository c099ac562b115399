package fleetplan.engine.curves;

import fleetplan.engine.cash.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * A robust regression of amount on age: a Theil-Sen trend, plus a running median of its residuals. The spread about
 * that curve is estimated from the median absolute deviation (MAD).
 */
final class RobustFit {
    private static final int MIN_NEIGHBOURS = 9;
    private static final int NEIGHBOURHOODS = 10;
    private static final double MAD_TO_SIGMA = 1.4826;
    private static final double OUTLIER_SIGMAS = 3.5;

    /** Among very regular records, a few percent would otherwise count as far. */
    private static final double MIN_OUTLIER_SHARE = 0.15;

    private final boolean logarithmic;
    private final int[] ages;
    private final TheilSenLine trend;
    private final double[] offsetByAge;
    private final double spread;

    private RobustFit(boolean logarithmic, int[] ages, TheilSenLine trend, double[] offsetByAge, double spread) {
        this.logarithmic = logarithmic;
        this.ages = ages;
        this.trend = trend;
        this.offsetByAge = offsetByAge;
        this.spread = spread;
    }

    /** On a logarithmic scale every amount must be above 0. */
    static RobustFit of(List<Observation> observations, boolean logarithmic) {
        List<Observation> sorted = observations.stream()
                .sorted(Comparator.comparingInt(Observation::age).thenComparingDouble(Observation::amount))
                .toList();
        int[] ages = sorted.stream().mapToInt(Observation::age).toArray();
        double[] values = sorted.stream()
                .mapToDouble(each -> scaled(each.amount(), logarithmic))
                .toArray();
        TheilSenLine trend = TheilSenLine.through(ages, values);
        double[] residuals = new double[ages.length];
        Arrays.setAll(residuals, i -> values[i] - trend.at(ages[i]));
        double[] offsetByAge = localOffsets(ages, residuals);
        double[] deviations = new double[ages.length];
        Arrays.setAll(deviations, i -> Math.abs(residuals[i] - offsetByAge[ages[i]]));
        return new RobustFit(logarithmic, ages, trend, offsetByAge, MAD_TO_SIGMA * TheilSenLine.median(deviations));
    }

    int youngest() {
        return ages[0];
    }

    int oldest() {
        return ages[ages.length - 1];
    }

    double trendAt(int age) {
        return unscaled(trend.at(age));
    }

    /** Outside the observed ages it runs parallel to the trend. */
    double localAt(int age) {
        return unscaled(local(age));
    }

    boolean isOutlier(Observation observation) {
        if (logarithmic && observation.amount() <= 0) {
            return true;
        }
        double value = scaled(observation.amount(), logarithmic);
        double expected = local(observation.age());
        double far = Math.max(OUTLIER_SIGMAS * spread, MIN_OUTLIER_SHARE * (logarithmic ? 1 : Math.abs(expected)));
        return !Tolerance.equal(value, expected, 1) && Math.abs(value - expected) > far;
    }

    /**
     * The age from which amounts move in a direction (1 up, -1 down): the youngest if the whole trend does, or else
     * the turning point of a move that is too large to be noise.
     */
    OptionalInt movesFrom(int direction) {
        if (Tolerance.exceeds(direction * trend.at(oldest()), direction * trend.at(youngest()), 1)) {
            return OptionalInt.of(youngest());
        }
        // About three standard errors of the difference between two neighbourhoods' medians.
        double noise = 5 * spread / Math.sqrt(neighbours(ages.length));
        int turn = youngest();
        for (int age = youngest(); age <= oldest(); age++) {
            if (direction * local(age) <= direction * local(turn)) {
                turn = age;
            } else if (Tolerance.exceeds(direction * local(age), direction * local(turn) + noise, 1)) {
                return OptionalInt.of(turn);
            }
        }
        return OptionalInt.empty();
    }

    private double local(int age) {
        return trend.at(age) + offsetByAge[Math.max(youngest(), Math.min(age, oldest()))];
    }

    /** For each age, the median residual over the fewest ages to either side that hold enough observations. */
    private static double[] localOffsets(int[] ages, double[] residuals) {
        int oldest = ages[ages.length - 1];
        int[] younger = new int[oldest + 2];
        for (int age : ages) {
            younger[age + 1]++;
        }
        Arrays.parallelPrefix(younger, Integer::sum);
        double[] localOffsets = new double[oldest + 1];
        for (int age = ages[0]; age <= oldest; age++) {
            int from = 0;
            int to = 0;
            for (int reach = 0; to - from < neighbours(ages.length); reach++) {
                from = younger[Math.max(0, age - reach)];
                to = younger[Math.min(oldest, age + reach) + 1];
            }
            localOffsets[age] = TheilSenLine.median(Arrays.copyOfRange(residuals, from, to));
        }
        return localOffsets;
    }

    static int neighbours(int observations) {
        return Math.min(observations, Math.max(MIN_NEIGHBOURS, observations / NEIGHBOURHOODS));
    }

    private static double scaled(double amount, boolean logarithmic) {
        return logarithmic ? StrictMath.log(amount) : amount;
    }

    private double unscaled(double value) {
        return logarithmic ? StrictMath.exp(value) : value;
    }
}
