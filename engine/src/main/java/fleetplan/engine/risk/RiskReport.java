package fleetplan.engine.risk;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.solve.Result;
import java.util.List;

/** Every risk figure of a solved scenario. Strategies with no plan are left out. */
public record RiskReport(
        List<StressResult> stressTests,
        Simulation simulation,
        List<Sensitivity> sensitivities,
        HorizonCheck horizonCheck) {
    public RiskReport {
        stressTests = List.copyOf(stressTests);
        sensitivities = List.copyOf(sensitivities);
    }

    /** By the scenario's own settings, or the {@link Presets} where it has none. */
    public static RiskReport of(Result result) {
        RiskSettings settings = Presets.settingsOf(result.scenario());
        return new RiskReport(
                settings.stressTests().stream()
                        .map(test -> StressTester.run(result, test))
                        .toList(),
                Simulation.run(result, settings),
                Standings.of(result).entries().stream()
                        .map(entry -> Sensitivity.of(result, entry))
                        .toList(),
                HorizonCheck.of(result.scenario(), settings));
    }
}
