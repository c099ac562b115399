package fleetplan.engine.curves;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A way to carry a curve on past its last age. Every way starts from the last value, so there is no jump. */
public sealed interface Forecast {
    /**
     * The curve with values added up to an age. Its own values, {@code observedThrough} and growth stay as they are.
     * Only profit, or a curve that already ends below 0, goes below 0.
     */
    default ByAge extend(ByAge known, Curve curve, int lastAge) {
        if (lastAge <= known.lastAge()) {
            return known;
        }
        IntToDoubleFunction valueAt = continuation(known.values(), curve);
        double last = known.values().get(known.lastAge());
        double floor = curve == Curve.PROFIT || last < 0 ? -Limits.AMOUNT : 0;
        List<Double> values = new ArrayList<>(known.values());
        for (int age = values.size(); age <= lastAge; age++) {
            double value = Math.max(floor, valueAt.applyAsDouble(age));
            values.add(value == last ? last : Rounding.readable(value));
        }
        return new ByAge(values, known.observedThrough(), known.growth());
    }

    /** The unrounded value at any age past the known ones. */
    IntToDoubleFunction continuation(List<Double> known, Curve curve);

    /** Forecasts from a curve's own last third, and at least its last four values. */
    enum Trend implements Forecast {
        /** Geometric for resale and linear for the rest, but holding where that would have a unit improve with age. */
        SUGGESTED,
        /** The same change in money each step. */
        LINEAR,
        /** The same percentage each step; linear where the values touch or cross 0. */
        GEOMETRIC,
        /** The last value, unchanged. */
        HOLD;

        private static final int MIN_VALUES = 4;

        @Override
        public IntToDoubleFunction continuation(List<Double> known, Curve curve) {
            int end = known.size() - 1;
            double last = known.get(end);
            int[] ages = IntStream.rangeClosed(Math.max(0, end + 1 - Math.max(MIN_VALUES, known.size() / 3)), end)
                    .toArray();
            double[] recent = Arrays.stream(ages).mapToDouble(known::get).toArray();
            return switch (this) {
                case HOLD -> age -> last;
                case LINEAR -> {
                    double slope = TheilSenLine.through(ages, recent).slope();
                    yield age -> last + slope * (age - end);
                }
                case GEOMETRIC -> {
                    double[] logs = Arrays.stream(recent)
                            .map(value -> StrictMath.log(value / last))
                            .toArray();
                    if (!Arrays.stream(logs).allMatch(Double::isFinite)) {
                        yield LINEAR.continuation(known, curve);
                    }
                    double rate = TheilSenLine.through(ages, logs).slope();
                    yield age -> last * StrictMath.exp(rate * (age - end));
                }
                case SUGGESTED -> {
                    IntToDoubleFunction trend = (curve == Curve.RESALE ? GEOMETRIC : LINEAR).continuation(known, curve);
                    yield curve == Curve.COST
                            ? age -> Math.max(last, trend.applyAsDouble(age))
                            : age -> Math.min(last, trend.applyAsDouble(age));
                }
            };
        }
    }

    /**
     * Changes by the same percentages as another class's curve, or by the same amounts where a percentage makes no
     * sense, and holds where that curve ends.
     */
    record Like(EquipmentClass other) implements Forecast {
        /** Throws {@link InvalidScenarioException} if the other class has nothing to offer for this curve. */
        @Override
        public IntToDoubleFunction continuation(List<Double> known, Curve curve) {
            int end = known.size() - 1;
            ByAge model = other.curves().get(curve);
            if (model == null || model.lastAge() <= end) {
                throw new InvalidScenarioException(
                        curve.key(),
                        "\"" + other.name() + "\" has no " + curve.key() + " values past age " + end + " to follow.");
            }
            double last = known.get(end);
            double anchor = model.values().get(end);
            double scale = last * anchor > 0 ? last / anchor : 1;
            return age -> last + scale * (model.values().get(Math.min(age, model.lastAge())) - anchor);
        }
    }
}
