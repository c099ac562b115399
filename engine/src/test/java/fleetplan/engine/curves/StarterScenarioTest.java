package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class StarterScenarioTest {
    @Test
    void oneClassIsPlannedThreeLivesAheadAndKeptAThirdLonger() {
        Scenario scenario = StarterScenario.of("Vans", Step.YEAR, 10, List.of(starter("Van", 9, Step.YEAR, 1)))
                .build();

        assertThat(scenario.strategies())
                .containsExactly(
                        new Strategy.Optimal("Best timing", 10 + 3 * 9),
                        new Strategy.FixedAge("Service-life rule", null, null),
                        new Strategy.FixedAge("Longer-life rule", null, 12));
    }

    @Test
    void severalClassesGetWhatRenewingEachUnitOnceALifeCostsAYear() {
        List<EquipmentClass> classes =
                List.of(starter("Van", 20, Step.QUARTER, 13), starter("Crane", 100, Step.QUARTER, 2));

        Scenario scenario =
                StarterScenario.of("Depot", Step.QUARTER, 20, classes).build();

        // A renewal nets 850: 13 x 850 / 5 years + 2 x 850 / 25 years = 2,278. The look ahead stops at 60 years.
        Budget even = new Budget(List.of(2_300.0), Budget.Per.YEAR, 0, Budget.Basis.NET, true);
        assertThat(scenario.strategies()).contains(new Strategy.OldestFirst("Even budget", 20 + 4 * 60, even));
    }

    private static EquipmentClass starter(String name, int life, Step step, int units) {
        return StarterCurves.equipment(name, 1_000, life, step, StarterScenario.DISCOUNT_RATE).toBuilder()
                .fleet(List.of(new FleetRow(0, units)))
                .build();
    }
}
