package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MergedUseTest {
    private static final EquipmentClass LARGE =
            PaperExample.scenario().classes().get(0).toBuilder().name("Large").build();
    private static final Use HOURS = Use.of(Use.Unit.HOURS, 800);
    private static final Use MILES = Use.of(Use.Unit.MILES, 9_000);

    @Test
    void readingsKeepTheirMeaning() {
        assertThat(merged(LARGE, metered("Small", HOURS, 1)).use()).isEqualTo(HOURS);
        assertThat(merged(LARGE.toBuilder().use(MILES).build(), metered("Small", HOURS, 1))
                        .use())
                .isEqualTo(HOURS);
        assertThat(merged(LARGE.toBuilder().use(MILES).build(), metered("Small", Use.of(Use.Unit.MILES, 50), 1))
                        .use())
                .isEqualTo(MILES);
    }

    @Test
    void hoursAreNeverTakenForMiles() {
        assertThatThrownBy(() -> merged(metered("Large", MILES, 2), metered("Small", HOURS, 1)))
                .hasMessageContaining("\"Large\" count miles and those of \"Small\" count hours");
    }

    private static EquipmentClass metered(String name, Use use, int units) {
        return LARGE.toBuilder()
                .name(name)
                .use(use)
                .fleet(List.of(new FleetRow(2, units, null, new RowFacts(null, null, null, 1_500.0, 1, Pins.NONE))))
                .build();
    }

    private static EquipmentClass merged(EquipmentClass large, EquipmentClass small) {
        Scenario both = PaperExample.scenario().toBuilder()
                .classes(List.of(large, small))
                .build();
        return ClassMerges.merge(both, Map.of("Large", "One", "Small", "One"))
                .classes()
                .get(0);
    }
}
