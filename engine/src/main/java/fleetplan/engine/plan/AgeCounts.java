package fleetplan.engine.plan;

import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.MovesByAge;
import fleetplan.engine.scenario.FleetRow;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Units by true age, youngest first. Ages with no units are left out, so work follows age groups. Immutable. */
public final class AgeCounts {
    public static final AgeCounts NONE = new AgeCounts(Cohorts.NONE);

    private final Cohorts byAge;

    AgeCounts(Cohorts byAge) {
        this.byAge = byAge;
    }

    /** Picks some units of an age group. */
    @FunctionalInterface
    public interface Selector {
        /** How many to take, from 0 to {@code count}. */
        int take(int age, int count);
    }

    public static AgeCounts of(List<FleetRow> rows) {
        Cohorts.Builder byAge = new Cohorts.Builder();
        rows.forEach(row -> byAge.add(row.age(), row.joinsLater() ? 0 : row.count()));
        return new AgeCounts(byAge.build());
    }

    public static AgeCounts of(Map<Integer, Integer> countByAge) {
        Cohorts.Builder byAge = new Cohorts.Builder(countByAge.size());
        countByAge.forEach(byAge::add);
        return new AgeCounts(byAge.build());
    }

    /** Several fleets as one. */
    public static AgeCounts total(List<AgeCounts> fleets) {
        Cohorts.Builder byAge = new Cohorts.Builder();
        for (AgeCounts fleet : fleets) {
            for (int group = 0; group < fleet.groups(); group++) {
                byAge.add(fleet.age(group), fleet.count(group));
            }
        }
        return new AgeCounts(byAge.build());
    }

    /** As typical units, whose state is their age. */
    Cohorts cohorts() {
        return byAge;
    }

    /** How many different ages there are. */
    public int groups() {
        return byAge.size();
    }

    public int age(int group) {
        return byAge.state(group);
    }

    public int count(int group) {
        return byAge.count(group);
    }

    public int countAt(int age) {
        return byAge.countIn(age);
    }

    public int units() {
        return byAge.units();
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
        return byAge.sum(amountAtAge);
    }

    /** The units that a selector takes. It is asked oldest group first, so it may hand out a running quota. */
    public AgeCounts select(Selector selector) {
        Cohorts.Builder selected = new Cohorts.Builder(groups());
        for (int group = groups() - 1; group >= 0; group--) {
            int taken = selector.take(age(group), count(group));
            if (taken < 0 || taken > count(group)) {
                throw new IllegalArgumentException(
                        "Cannot take " + taken + " of " + count(group) + " units of age " + age(group));
            }
            selected.add(age(group), taken);
        }
        return new AgeCounts(selected.build());
    }

    /** The fleet one period later: replacements are then of age 1, and kept units one step older. */
    public AgeCounts afterPeriod(AgeCounts replaced) {
        return new AgeCounts(new ForwardPass(ClassModel.AGES_ONLY)
                .step(1, byAge, MovesByAge.replacing(replaced.byAge))
                .next());
    }

    public SortedMap<Integer, Integer> toMap() {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int group = 0; group < groups(); group++) {
            counts.put(age(group), count(group));
        }
        return counts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeCounts that && byAge.equals(that.byAge);
    }

    @Override
    public int hashCode() {
        return byAge.hashCode();
    }

    @Override
    public String toString() {
        return byAge.toString();
    }
}
