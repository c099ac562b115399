package fleetplan.engine.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario's forecasts are put to the test.
 *
 * @param draws how many futures are simulated
 * @param seed the same seed gives the same futures
 * @param horizonCap the longest horizon that the horizon check tries; null lets the curves' length decide
 */
public record RiskSettings(
        List<StressTest> stressTests,
        Uncertainty uncertainty,
        int draws,
        int seed,
        @Nullable Integer horizonCap) {
    public static final RiskSettings DEFAULT = new RiskSettings(List.of(), Uncertainty.DEFAULT, 10_000, 1, null);

    public RiskSettings {
        stressTests = List.copyOf(stressTests);
    }

    public RiskSettings withStressTests(List<StressTest> tests) {
        return new RiskSettings(tests, uncertainty, draws, seed, horizonCap);
    }

    public RiskSettings withSimulation(Uncertainty newUncertainty, int newDraws, int newSeed) {
        return new RiskSettings(stressTests, newUncertainty, newDraws, newSeed, horizonCap);
    }

    public RiskSettings withHorizonCap(@Nullable Integer cap) {
        return new RiskSettings(stressTests, uncertainty, draws, seed, cap);
    }
}
