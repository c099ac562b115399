package fleetplan.engine.curves;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes a whole curve from a table that may skip ages, or count them in another step. */
public final class Interpolation {
    private Interpolation() {}

    /**
     * Joins amounts with straight lines, up to the oldest whole age that they reach. Where age 0 is missing, resale
     * starts from what a new unit would fetch and other curves from their first amount. Given amounts are not rounded.
     *
     * @param amountByAge at least one entry; ages are in steps, from 0, and need not be whole
     */
    public static ByAge through(NavigableMap<Double, Double> amountByAge, Curve curve, double price) {
        NavigableMap<Double, Double> known = new TreeMap<>(amountByAge);
        double first = known.firstEntry().getValue();
        known.putIfAbsent(0.0, curve == Curve.RESALE ? Math.max(first, StarterCurves.RESALE_WHEN_NEW * price) : first);
        return ByAge.of(IntStream.rangeClosed(0, known.lastKey().intValue())
                .mapToObj(age -> at(known, age))
                .toList());
    }

    private static double at(NavigableMap<Double, Double> known, double age) {
        Map.Entry<Double, Double> below = requireNonNull(known.floorEntry(age));
        Map.Entry<Double, Double> above = requireNonNull(known.ceilingEntry(age));
        if (below.equals(above)) {
            return below.getValue();
        }
        double share = (age - below.getKey()) / (above.getKey() - below.getKey());
        return Rounding.readable(below.getValue() + share * (above.getValue() - below.getValue()));
    }
}
