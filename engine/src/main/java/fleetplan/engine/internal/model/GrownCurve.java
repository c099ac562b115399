package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Growth;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * An amount by age times a multiplier by period. It is read along straight lines between ages, and past the last age it
 * holds or goes on by its last step. The arrays are shared between curves and never changed.
 */
final class GrownCurve {
    private final double[] byAge;
    private final double[] factorByPeriod;
    private final Traits traits;
    private final int lastAge;
    private final double stepPastLastAge;
    private final double wear;

    /** @param wear how far the meter, rather than age, places a unit on the curve */
    record Traits(int observedThrough, boolean followsTrend, double wear) {}

    private GrownCurve(double[] byAge, double[] factorByPeriod, Traits traits) {
        this.byAge = byAge;
        this.factorByPeriod = factorByPeriod;
        this.traits = traits;
        lastAge = byAge.length - 1;
        stepPastLastAge = traits.followsTrend ? byAge[lastAge] - byAge[lastAge - 1] : 0;
        wear = traits.wear;
    }

    static GrownCurve of(ByAge curve, Function<Growth, double[]> factors, boolean followsTrend, double wear) {
        return new GrownCurve(
                curve.values().stream().mapToDouble(Double::doubleValue).toArray(),
                factors.apply(curve.growth()),
                new Traits(curve.observedThrough(), followsTrend, wear));
    }

    /** The same growth of one amount, which is read at age 0. */
    GrownCurve withAmount(double amount) {
        return new GrownCurve(new double[] {amount}, factorByPeriod, new Traits(0, false, 0));
    }

    double at(int period, int age) {
        return (age <= lastAge ? byAge[age] : pastLastAge(age)) * factorByPeriod[period];
    }

    /** For a unit that reads what the typical one does at {@code meterAge}. */
    double at(int period, int age, double meterAge) {
        double place = age + wear * (meterAge - age);
        int below = (int) place;
        double amount = below < lastAge
                ? byAge[below] + (place - below) * (byAge[below + 1] - byAge[below])
                : pastLastAge(place);
        return amount * factorByPeriod[period];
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
        return new GrownCurve(scale(byAge, factor, traits.observedThrough + 1), factorByPeriod, traits);
    }

    /** A copy with the entries from an index on multiplied. */
    private static double[] scale(double[] values, double factor, int from) {
        double[] scaled = values.clone();
        for (int i = from; i < scaled.length; i++) {
            scaled[i] *= factor;
        }
        return scaled;
    }
}
