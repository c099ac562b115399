package fleetplan.engine.plan;

import fleetplan.engine.scenario.FleetRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Units by true age, youngest first. Ages with no units are left out, so work follows age groups. Immutable. */
public final class AgeCounts {
    public static final AgeCounts NONE = new AgeCounts(new int[0], new int[0], 0);

    private final int[] ages;
    private final int[] counts;

    private AgeCounts(int[] ages, int[] counts, int groups) {
        this.ages = groups == ages.length ? ages : Arrays.copyOf(ages, groups);
        this.counts = groups == counts.length ? counts : Arrays.copyOf(counts, groups);
    }

    /** Picks some units of an age group. */
    @FunctionalInterface
    public interface Selector {
        /** How many to take, from 0 to {@code count}. */
        int take(int age, int count);
    }

    public static AgeCounts of(List<FleetRow> rows) {
        Map<Integer, Integer> byAge = new HashMap<>();
        rows.forEach(row -> byAge.merge(row.age(), row.count(), Integer::sum));
        return of(byAge);
    }

    public static AgeCounts of(Map<Integer, Integer> countByAge) {
        int[] ages = countByAge.entrySet().stream()
                .filter(group -> group.getValue() > 0)
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
        return new AgeCounts(
                ages,
                Arrays.stream(ages).map(age -> countByAge.getOrDefault(age, 0)).toArray(),
                ages.length);
    }

    /** Several fleets as one. */
    public static AgeCounts total(List<AgeCounts> fleets) {
        Map<Integer, Integer> byAge = new HashMap<>();
        for (AgeCounts fleet : fleets) {
            for (int group = 0; group < fleet.groups(); group++) {
                byAge.merge(fleet.ages[group], fleet.counts[group], Integer::sum);
            }
        }
        return of(byAge);
    }

    /** How many different ages there are. */
    public int groups() {
        return ages.length;
    }

    public int age(int group) {
        return ages[group];
    }

    public int count(int group) {
        return counts[group];
    }

    public int countAt(int age) {
        int group = Arrays.binarySearch(ages, age);
        return group < 0 ? 0 : counts[group];
    }

    public int units() {
        int units = 0;
        for (int count : counts) {
            units += count;
        }
        return units;
    }

    public int unitsFromAge(int leastAge) {
        return select((age, count) -> age >= leastAge ? count : 0).units();
    }

    /** In steps; empty where there are no units. */
    public OptionalDouble averageAge() {
        return groups() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum(age -> age) / units());
    }

    /** Adds up an amount a unit over all units. */
    public double sum(IntToDoubleFunction amountAtAge) {
        double sum = 0;
        for (int group = 0; group < ages.length; group++) {
            sum += counts[group] * amountAtAge.applyAsDouble(ages[group]);
        }
        return sum;
    }

    /** The units that a selector takes. It is asked oldest group first, so it may hand out a running quota. */
    public AgeCounts select(Selector selector) {
        int[] taken = new int[ages.length];
        for (int group = ages.length - 1; group >= 0; group--) {
            taken[group] = selector.take(ages[group], counts[group]);
            if (taken[group] < 0 || taken[group] > counts[group]) {
                throw new IllegalArgumentException(
                        "Cannot take " + taken[group] + " of " + counts[group] + " units of age " + ages[group]);
            }
        }
        int[] takenAges = new int[ages.length];
        int groups = 0;
        for (int group = 0; group < ages.length; group++) {
            if (taken[group] > 0) {
                takenAges[groups] = ages[group];
                taken[groups++] = taken[group];
            }
        }
        return groups == 0 ? NONE : new AgeCounts(takenAges, taken, groups);
    }

    /** The fleet one period later: replacements are then of age 1, and kept units one step older. */
    public AgeCounts afterPeriod(AgeCounts replaced) {
        int[] nextAges = new int[ages.length + 1];
        int[] nextCounts = new int[ages.length + 1];
        int bought = replaced.units();
        nextAges[0] = 1;
        nextCounts[0] = bought;
        int groups = bought > 0 ? 1 : 0;
        int sold = 0;
        for (int group = 0; group < ages.length; group++) {
            int leaving = Math.min(counts[group], replaced.countAt(ages[group]));
            int kept = counts[group] - leaving;
            sold += leaving;
            if (ages[group] == 0 && groups == 1) {
                nextCounts[0] += kept;
            } else if (kept > 0) {
                nextAges[groups] = ages[group] + 1;
                nextCounts[groups++] = kept;
            }
        }
        if (sold != bought) {
            throw new IllegalArgumentException("Cannot replace " + replaced + " out of " + this);
        }
        return new AgeCounts(nextAges, nextCounts, groups);
    }

    public SortedMap<Integer, Integer> toMap() {
        SortedMap<Integer, Integer> byAge = new TreeMap<>();
        for (int group = 0; group < ages.length; group++) {
            byAge.put(ages[group], counts[group]);
        }
        return byAge;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeCounts that && Arrays.equals(ages, that.ages) && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ages) + Arrays.hashCode(counts);
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
