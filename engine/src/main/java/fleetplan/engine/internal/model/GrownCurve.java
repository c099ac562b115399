package fleetplan.engine.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An amount by age, times a multiplier by period, times one by the date of the build. It is read along straight lines
 * between ages, and past the last age it holds or goes on by its last step. The arrays are shared and never changed.
 */
final class GrownCurve {
    private final double[] byAge;
    private final double[] factorByPeriod;
    private final Traits traits;
    private final int lastAge;
    private final double stepPastLastAge;
    private final double wear;
    private final GrowthFactors.@Nullable ByBuild progress;

    /** @param wear how far the meter, rather than age, places a unit on the curve */
    record Traits(int observedThrough, boolean followsTrend, double wear, GrowthFactors.@Nullable ByBuild progress) {
        static Traits ofAmount(GrowthFactors.@Nullable ByBuild progress) {
            return new Traits(Integer.MAX_VALUE - 1, false, 0, progress);
        }
    }

    GrownCurve(List<Double> byAge, double[] factorByPeriod, Traits traits) {
        this(byAge.stream().mapToDouble(Double::doubleValue).toArray(), factorByPeriod, traits);
    }

    private GrownCurve(double[] byAge, double[] factorByPeriod, Traits traits) {
        this.byAge = byAge;
        this.factorByPeriod = factorByPeriod;
        this.traits = traits;
        lastAge = byAge.length - 1;
        stepPastLastAge = traits.followsTrend ? byAge[lastAge] - byAge[lastAge - 1] : 0;
        wear = traits.wear;
        progress = traits.progress;
    }

    /** The same growth of other amounts. */
    GrownCurve withAmounts(List<Double> amounts) {
        return new GrownCurve(amounts, factorByPeriod, traits);
    }

    double factor(int period) {
        return factorByPeriod[period];
    }

    /** For the typical unit. */
    double at(int period, int age) {
        return grown(age <= lastAge ? byAge[age] : pastLastAge(age), period, age);
    }

    /** For a unit that counts as {@code countedAge}, and as reading what the typical one does at {@code meterAge}. */
    double at(int period, int age, int countedAge, double meterAge) {
        double place = countedAge + wear * (meterAge - countedAge);
        if (place >= lastAge) {
            return grown(pastLastAge(place), period, age);
        }
        int below = (int) place;
        return grown(byAge[below] + (place - below) * (byAge[below + 1] - byAge[below]), period, age);
    }

    private double grown(double amount, int period, int age) {
        return progress == null
                ? amount * factorByPeriod[period]
                : amount * factorByPeriod[period] * progress.at(period - 1 - age);
    }

    private double pastLastAge(double age) {
        return byAge[lastAge] + (age - lastAge) * stepPastLastAge;
    }

    GrownCurve scaled(IntToDoubleFunction factorInPeriod) {
        double[] factors = new double[factorByPeriod.length];
        Arrays.setAll(factors, period -> factorByPeriod[period] * factorInPeriod.applyAsDouble(period));
        return new GrownCurve(byAge, factors, traits);
    }

    GrownCurve scaledWhereUnobserved(double factor) {
        double[] scaled = byAge.clone();
        for (int age = traits.observedThrough + 1; age < scaled.length; age++) {
            scaled[age] *= factor;
        }
        return new GrownCurve(scaled, factorByPeriod, traits);
    }
}
