package fleetplan.engine.curves;

import fleetplan.engine.cash.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Observations in order of age, on the scale that they are fitted on, with their trend. */
final class Sample {
    private static final int LEAST_NEIGHBOURS = 9;
    private static final int NEIGHBOURHOODS = 10;
    private static final double MEDIAN_DEVIATION_TO_SIGMA = 1.4826;
    private static final double OUTLIER_SIGMAS = 3.5;

    private final boolean logarithmic;
    private final int[] ages;
    private final double[] residuals;
    private final RobustLine trend;
    private final double[] bendByAge;
    private final double spread;

    /** On a logarithmic scale every amount must be above 0. */
    Sample(List<Observation> observations, boolean logarithmic) {
        this.logarithmic = logarithmic;
        List<Observation> sorted = observations.stream()
                .sorted(Comparator.comparingInt(Observation::age).thenComparingDouble(Observation::amount))
                .toList();
        ages = sorted.stream().mapToInt(Observation::age).toArray();
        double[] values = sorted.stream()
                .mapToDouble(each -> scaled(each.amount(), logarithmic))
                .toArray();
        RobustLine line = RobustLine.through(ages, values);
        trend = line;
        residuals = new double[ages.length];
        for (int i = 0; i < ages.length; i++) {
            residuals[i] = values[i] - line.at(ages[i]);
        }
        bendByAge = bends(ages, residuals);
        double[] deviations = new double[ages.length];
        for (int i = 0; i < ages.length; i++) {
            deviations[i] = Math.abs(residuals[i] - bendByAge[ages[i]]);
        }
        spread = MEDIAN_DEVIATION_TO_SIGMA * RobustLine.median(deviations);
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
        return !Tolerance.equal(value, expected, 1) && Math.abs(value - expected) > OUTLIER_SIGMAS * spread;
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
        return trend.at(age) + bendByAge[Math.max(youngest(), Math.min(age, oldest()))];
    }

    /** For each age, the median residual over the fewest ages to either side that hold enough observations. */
    private static double[] bends(int[] ages, double[] residuals) {
        int oldest = ages[ages.length - 1];
        int[] younger = new int[oldest + 2];
        for (int age : ages) {
            younger[age + 1]++;
        }
        Arrays.parallelPrefix(younger, Integer::sum);
        double[] bends = new double[oldest + 1];
        for (int age = ages[0]; age <= oldest; age++) {
            int from = 0;
            int to = 0;
            for (int reach = 0; to - from < neighbours(ages.length); reach++) {
                from = younger[Math.max(0, age - reach)];
                to = younger[Math.min(oldest, age + reach) + 1];
            }
            bends[age] = RobustLine.median(Arrays.copyOfRange(residuals, from, to));
        }
        return bends;
    }

    private static int neighbours(int observations) {
        return Math.min(observations, Math.max(LEAST_NEIGHBOURS, observations / NEIGHBOURHOODS));
    }

    private static double scaled(double amount, boolean logarithmic) {
        return logarithmic ? StrictMath.log(amount) : amount;
    }

    private double unscaled(double value) {
        return logarithmic ? StrictMath.exp(value) : value;
    }
}
