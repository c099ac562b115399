package fleetplan.engine.scenario;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;

/** Groups a class's yearly uses, so that the successors of many positions can share a table. */
final class UseBands {
    /** Up to this many different uses are each a band of their own. */
    private static final int MAX_EXACT = 40;

    /** No use is further than this share of itself from its band's. */
    private static final double TOLERANCE = 0.05;

    private UseBands() {}

    /** The use of each one's band: as near its positions' mean as the tolerance allows. A band ends at each of
     * the {@code limits}, so that an option is open to all of it or to none. */
    static Map<Double, Double> of(NavigableMap<Double, Long> positionsByUse, NavigableSet<Double> limits) {
        double widest = positionsByUse.size() <= MAX_EXACT ? 1 : (1 + TOLERANCE) / (1 - TOLERANCE);
        Map<Double, Double> bands = new HashMap<>();
        NavigableMap<Double, Long> left = positionsByUse;
        while (!left.isEmpty()) {
            double limit = Objects.requireNonNullElse(limits.ceiling(left.firstKey()), Double.POSITIVE_INFINITY);
            NavigableMap<Double, Long> band = left.headMap(Math.min(limit, left.firstKey() * widest), true);
            double use = band.size() == 1 ? band.firstKey() : representative(band);
            band.keySet().forEach(each -> bands.put(each, use));
            left = positionsByUse.tailMap(band.lastKey(), false);
        }
        return bands;
    }

    private static double representative(NavigableMap<Double, Long> band) {
        double total = 0;
        long positions = 0;
        for (Map.Entry<Double, Long> each : band.entrySet()) {
            total += each.getKey() * each.getValue();
            positions += each.getValue();
        }
        return Math.min(
                (1 + TOLERANCE) * band.firstKey(), Math.max((1 - TOLERANCE) * band.lastKey(), total / positions));
    }
}
