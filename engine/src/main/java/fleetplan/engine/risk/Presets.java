package fleetplan.engine.risk;

import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Ready-made settings, so that a scenario can be put to the test before the user has set anything. */
public final class Presets {
    private Presets() {}

    /** The scenario's own risk settings, or else the defaults with every ready-made stress test. */
    public static RiskSettings settingsOf(Scenario scenario) {
        return Objects.requireNonNullElseGet(
                scenario.risk(), () -> RiskSettings.DEFAULT.withStressTests(stressTests(scenario)));
    }

    /** Each begins a year from now, or in the last reported period if that is sooner. */
    public static List<StressTest> stressTests(Scenario scenario) {
        int from = Math.min(scenario.periods(), scenario.step().perYear() + 1);
        return Stream.of(
                        new StressTest(Driver.PRICE, -0.4, from),
                        new StressTest(Driver.PRICE, 0.2, from),
                        new StressTest(Driver.RESALE, -0.3, from),
                        new StressTest(Driver.RUNNING, scenario.isCostOnly() ? 0.2 : -0.2, from),
                        new StressTest(Driver.ENERGY, 0.5, from))
                .filter(test -> test.driver() != Driver.ENERGY || scenario.hasEnergyCosts())
                .toList();
    }
}
