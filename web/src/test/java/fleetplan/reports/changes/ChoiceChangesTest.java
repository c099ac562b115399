package fleetplan.reports.changes;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceChangesTest {
    @Test
    void wordsOptionsOverhaulsAndEnergyPlainly() {
        Scenario after = DieselVans.under(DieselVans.BEST);
        EquipmentClass plain = DieselVans.DIESEL.toBuilder()
                .replaceWith(List.of())
                .overhaul(null)
                .energy(Energy.of(0.1, 0))
                .build();
        Scenario before =
                after.toBuilder().classes(List.of(plain, DieselVans.ELECTRIC)).build();
        assertThat(Differences.between(before, after).lines())
                .containsExactly(
                        new Difference("Diesel van", "Energy cost", "$0.1 a km", "$0.15 a km"),
                        new Difference("Diesel van", "Emissions", "–", "0.25 kg of CO2 a km"),
                        new Difference(
                                "Diesel van",
                                "Overhaul",
                                "Not allowed",
                                "Costs $9,000, takes off 3 years, from age 6, once"),
                        new Difference(
                                "Diesel van",
                                "Replace with",
                                "The same, new",
                                "Diesel van; or Electric van (from 2028, $3,000 to switch)"));
    }

    @Test
    void aPinSaysWhatItBuys() {
        FleetRow row = new FleetRow(3, 1, "V-1", RowFacts.NONE.withPins(new Pins(null, 3, null, null, "Electric van")));
        assertThat(new RowWords(new Wording(DieselVans.under(DieselVans.BEST)), DieselVans.DIESEL, row).pins())
                .isEqualTo("Replace with Electric van in 2029");
    }
}
