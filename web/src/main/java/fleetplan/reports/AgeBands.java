package fleetplan.reports;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The columns of a table of units by age. */
final class AgeBands {
    /** As many single ages as fit beside the editor on a laptop's screen. */
    static final int MAX_SINGLE_AGES = 12;

    private static final int MAX_BANDS = 9;

    /** A few very old units share the last band, and do not widen the others. */
    private static final double SHARE_IN_EVEN_BANDS = 0.95;

    /** The ages from one to another, or with {@link Integer#MAX_VALUE} all from the first on. */
    record Band(int from, int to) {
        String heading() {
            return "Age " + from + (to == from ? "" : to == Integer.MAX_VALUE ? "+" : "–" + to);
        }

        long unitsIn(AgeCounts fleet) {
            return from == to
                    ? fleet.countAt(from)
                    : fleet.select((age, count) -> (age >= from && age <= to) ? count : 0)
                            .units();
        }
    }

    private final NavigableMap<Integer, Long> unitsByAge = new TreeMap<>();

    AgeBands(List<AgeCounts> fleets) {
        fleets.forEach(fleet -> fleet.toMap().forEach((age, count) -> unitsByAge.merge(age, (long) count, Long::sum)));
    }

    int ages() {
        return unitsByAge.size();
    }

    /** One for each age that has units, or for each run of ages where they are more than {@code max}. */
    List<Band> narrow(int max) {
        int width = ages() <= max ? 1 : unitsByAge.lastKey() / max + 1;
        return unitsByAge.keySet().stream()
                .map(age -> age / width * width)
                .distinct()
                .map(from -> new Band(from, from + width - 1))
                .toList();
    }

    /** Few enough to read at a glance, each of whole years where it covers more than half a year. */
    List<Band> wide(Step step) {
        if (ages() <= MAX_SINGLE_AGES) {
            return narrow(MAX_SINGLE_AGES);
        }
        int least = usualOldest() / MAX_BANDS + 1;
        int width = 2 * least > step.perYear() ? ((least - 1) / step.perYear() + 1) * step.perYear() : least;
        int count = Math.min(MAX_BANDS, unitsByAge.lastKey() / width + 1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Band(
                        i * width,
                        (i == count - 1 && unitsByAge.lastKey() >= count * width)
                                ? Integer.MAX_VALUE
                                : (i + 1) * width - 1))
                .toList();
    }

    private int usualOldest() {
        double left = SHARE_IN_EVEN_BANDS
                * unitsByAge.values().stream().mapToLong(Long::longValue).sum();
        for (Map.Entry<Integer, Long> each : unitsByAge.entrySet()) {
            left -= each.getValue();
            if (left <= 0) {
                return each.getKey();
            }
        }
        return unitsByAge.lastKey();
    }
}
