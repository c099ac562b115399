package fleetplan.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.scenario.FleetRow;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AgeCountsTest {
    private final AgeCounts fleet =
            AgeCounts.of(List.of(new FleetRow(7, 2), new FleetRow(0, 3), new FleetRow(7, 1), new FleetRow(4, 0)));

    @Test
    void mergesRowsAndLeavesOutEmptyAges() {
        assertThat(fleet.toMap()).containsExactly(Map.entry(0, 3), Map.entry(7, 3));
        assertThat(fleet.averageAge()).hasValue(3.5);
        assertThat(AgeCounts.NONE.averageAge()).isEmpty();
        assertThat(fleet.unitsFromAge(7)).isEqualTo(3);
    }

    @Test
    void newUnitsAndReplacementsAgeTogether() {
        assertThat(fleet.afterPeriod(AgeCounts.of(Map.of(7, 2))).toMap()).isEqualTo(Map.of(1, 5, 8, 1));
        assertThat(fleet.afterPeriod(AgeCounts.NONE).toMap()).isEqualTo(Map.of(1, 3, 8, 3));
    }

    @Test
    void refusesToReplaceUnitsThatAreNotThere() {
        assertThatThrownBy(() -> fleet.afterPeriod(AgeCounts.of(Map.of(7, 4)))).hasMessageContaining("{7=4}");
        assertThatThrownBy(() -> fleet.afterPeriod(AgeCounts.of(Map.of(5, 1)))).hasMessageContaining("{5=1}");
        assertThatThrownBy(() -> fleet.select((age, count) -> count + 1)).hasMessageContaining("4 of 3");
    }

    @Test
    void groupsThatAreLeftEmptyDisappear() {
        assertThat(fleet.select((age, count) -> age == 7 ? 2 : 0).toMap()).isEqualTo(Map.of(7, 2));
        assertThat(fleet.afterPeriod(fleet).toMap()).isEqualTo(Map.of(1, 6));
        assertThat(AgeCounts.of(Map.of(7, 2)).afterPeriod(AgeCounts.NONE).toMap())
                .isEqualTo(Map.of(8, 2));
    }
}
