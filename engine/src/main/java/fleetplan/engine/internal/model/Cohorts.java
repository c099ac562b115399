package fleetplan.engine.internal.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Positions counted by state, in rising order of state. A <i>cohort</i> is the positions in one state. Empty ones are
 * left out, so work follows the number of cohorts and not of units. Immutable.
 */
public final class Cohorts {
    public static final Cohorts NONE = new Cohorts(new int[0], new int[0]);

    private final int[] states;
    private final int[] counts;
    private int hash;

    private Cohorts(int[] states, int[] counts) {
        this.states = states;
        this.counts = counts;
    }

    public int size() {
        return states.length;
    }

    public int state(int cohort) {
        return states[cohort];
    }

    public int count(int cohort) {
        return counts[cohort];
    }

    /** Negative where no position is in the state. */
    public int indexOf(int state) {
        return Arrays.binarySearch(states, state);
    }

    public int countIn(int state) {
        int cohort = indexOf(state);
        return cohort < 0 ? 0 : counts[cohort];
    }

    public int units() {
        int units = 0;
        for (int count : counts) {
            units += count;
        }
        return units;
    }

    /** Adds up an amount a position over all positions. */
    public double sum(IntToDoubleFunction amountInState) {
        double sum = 0;
        for (int cohort = 0; cohort < states.length; cohort++) {
            sum += counts[cohort] * amountInState.applyAsDouble(states[cohort]);
        }
        return sum;
    }

    /** The same positions counted by something else, such as age. Those whose key is negative are left out. */
    public Cohorts by(IntUnaryOperator keyOfState) {
        Builder regrouped = new Builder(size());
        for (int cohort = 0; cohort < states.length; cohort++) {
            int key = keyOfState.applyAsInt(states[cohort]);
            regrouped.add(key, key < 0 ? 0 : counts[cohort]);
        }
        return regrouped.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Cohorts that
                        && Arrays.equals(states, that.states)
                        && Arrays.equals(counts, that.counts));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(states) + Arrays.hashCode(counts);
        }
        return hash;
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(cohort -> states[cohort] + "=" + counts[cohort])
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Takes positions in any order, and is fastest in rising order. */
    public static final class Builder {
        private int[] states;
        private int[] counts;
        private int size;

        public Builder() {
            this(8);
        }

        public Builder(int expectedCohorts) {
            states = new int[expectedCohorts];
            counts = new int[expectedCohorts];
        }

        /** Returns the index of the state's cohort so far, or -1 where there was nothing to add. */
        public int add(int state, int count) {
            if (count <= 0) {
                return -1;
            }
            int found = size == 0 || state > states[size - 1] ? -size - 1 : Arrays.binarySearch(states, 0, size, state);
            int cohort = found >= 0 ? found : insert(-found - 1, state);
            counts[cohort] += count;
            return cohort;
        }

        private int insert(int cohort, int state) {
            if (size == states.length) {
                states = Arrays.copyOf(states, 2 * size + 1);
                counts = Arrays.copyOf(counts, 2 * size + 1);
            }
            if (cohort < size) {
                System.arraycopy(states, cohort, states, cohort + 1, size - cohort);
                System.arraycopy(counts, cohort, counts, cohort + 1, size - cohort);
            }
            states[cohort] = state;
            counts[cohort] = 0;
            size++;
            return cohort;
        }

        int size() {
            return size;
        }

        public Cohorts build() {
            return size == 0 ? NONE : new Cohorts(Arrays.copyOf(states, size), Arrays.copyOf(counts, size));
        }
    }
}
