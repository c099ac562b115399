package fleetplan.reports;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.text.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinSentenceTest {

    @Test
    void aPinThatImprovesOnARuleSaysWhyItCan() {
        RowFacts replacedAtOnce = new RowFacts(null, null, null, null, 1, new Pins(null, 1, null, null));
        Scenario scenario = Scenario.builder("Vans", 1)
                .classes(List.of(EquipmentClass.builder("Van", 3_000)
                        .curve(Curve.COST, ByAge.of(1_000, 9_000, 9_000))
                        .curve(Curve.RESALE, ByAge.of(0, 0, 0))
                        .fleet(List.of(new FleetRow(1, 1, "V-1", replacedAtOnce)))
                        .build()))
                .strategies(List.of(new Strategy.FixedAge("At two", null, 2)))
                .build();

        assertThat(PinSentence.of(
                        new Wording(scenario),
                        Solver.solve(scenario).strategies().get(0)))
                .contains(
                        "Your pins on 1 unit save 5,000, over 1 year, but only because this strategy follows a rule and does not seek the best dates.");
    }
}
