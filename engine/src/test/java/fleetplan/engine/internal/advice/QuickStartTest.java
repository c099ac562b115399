package fleetplan.engine.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuickStartTest {
    @Test
    void agesInYearsAreRoundedToStepsAndCounted() {
        assertThat(van(20, Step.QUARTER, 8).fleet()).containsExactly(new FleetRow(2, 1), new FleetRow(8, 2));
    }

    @Test
    void curvesCoverThePeriodsAsFarAsTwiceTheLife() {
        assertThat(van(10, Step.YEAR, 5).lastAge()).isEqualTo(15);
        assertThat(van(10, Step.YEAR, 18).lastAge()).isEqualTo(18);
        assertThat(van(10, Step.YEAR, 40).lastAge()).isEqualTo(20);
    }

    private static EquipmentClass van(int life, Step step, int periods) {
        return new QuickStart("Van", 40_000, life, List.of(2.0, 0.4, 2.1), step, periods)
                .scenario("Vans")
                .build()
                .classes()
                .get(0);
    }
}
