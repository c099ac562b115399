package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CohortsTest {
    /** States and counts in turn. */
    private static Cohorts of(int... entries) {
        Cohorts.Builder builder = new Cohorts.Builder(0);
        for (int i = 0; i < entries.length; i += 2) {
            builder.add(entries[i], entries[i + 1]);
        }
        return builder.build();
    }

    @Test
    void areEqualWhereTheSameStatesHaveTheSameCounts() {
        Cohorts fleet = of(1, 2, 5, 3);

        assertThat(of(5, 1, 1, 2, 7, 0, 5, 2)).isEqualTo(fleet).hasSameHashCodeAs(fleet);
        assertThat(of(1, 2, 5, 4)).isNotEqualTo(fleet).doesNotHaveSameHashCodeAs(fleet);
        assertThat(of(1, 2, 6, 3)).isNotEqualTo(fleet).doesNotHaveSameHashCodeAs(fleet);
    }

    @Test
    void addingGivesTheCohortsPlaceSoFar() {
        Cohorts.Builder builder = new Cohorts.Builder();

        assertThat(List.of(builder.add(5, 1), builder.add(2, 1), builder.add(5, 1), builder.add(3, 0)))
                .containsExactly(0, 0, 1, -1);
    }
}
