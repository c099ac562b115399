package fleetplan.engine.scenario;

import java.util.Arrays;
import java.util.List;

/**
 * One curve of a class: an amount a unit for each age from 0, in period 1's money.
 *
 * @param observedThrough values above this age are forecasts; -1 where all are assumed
 */
public record ByAge(List<Double> values, int observedThrough, Growth growth) {
    public ByAge {
        values = List.copyOf(values);
    }

    /** A fully observed curve that does not grow. */
    public static ByAge of(List<Double> values) {
        return new ByAge(values, values.size() - 1, Growth.NONE);
    }

    public static ByAge of(double... values) {
        return of(Arrays.stream(values).boxed().toList());
    }

    public int lastAge() {
        return values.size() - 1;
    }

    public ByAge withObservedThrough(int age) {
        return new ByAge(values, age, growth);
    }

    public ByAge withGrowth(Growth newGrowth) {
        return new ByAge(values, observedThrough, newGrowth);
    }
}
