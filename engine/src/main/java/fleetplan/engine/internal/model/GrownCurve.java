package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Growth;
import java.util.Arrays;
import java.util.function.Function;

/** An amount by age times a multiplier by period. The arrays are shared between curves and never changed. */
final class GrownCurve {
    private final double[] byAge;
    private final int observedThrough;
    private final double[] factorByPeriod;

    private GrownCurve(double[] byAge, int observedThrough, double[] factorByPeriod) {
        this.byAge = byAge;
        this.observedThrough = observedThrough;
        this.factorByPeriod = factorByPeriod;
    }

    static GrownCurve of(ByAge curve, Function<Growth, double[]> factors) {
        double[] byAge =
                curve.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new GrownCurve(byAge, curve.observedThrough(), factors.apply(curve.growth()));
    }

    /** The same growth of one amount, which is read at age 0. */
    GrownCurve withAmount(double amount) {
        return new GrownCurve(new double[] {amount}, 0, factorByPeriod);
    }

    double at(int period, int age) {
        return byAge[age] * factorByPeriod[period];
    }

    GrownCurve scaledFrom(int period, double factor) {
        return new GrownCurve(byAge, observedThrough, scale(factorByPeriod, factor, period));
    }

    GrownCurve scaledWhereUnobserved(double factor) {
        return new GrownCurve(scale(byAge, factor, observedThrough + 1), observedThrough, factorByPeriod);
    }

    /** The same curve with periods counted from a later one. */
    GrownCurve after(int periods) {
        return new GrownCurve(
                byAge, observedThrough, Arrays.copyOfRange(factorByPeriod, periods, factorByPeriod.length));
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
