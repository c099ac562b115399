package fleetplan.bench;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.Sensitivity;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.StressTester;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Locale;

/** The simulation, and the other figures of the Risk tab. */
public final class RiskBench {
    private static final List<Strategy> FIVE = List.of(
            new Strategy.Optimal("Best, 20", 20),
            new Strategy.Optimal("Best, 30", 30),
            new Strategy.Threshold("Threshold, 30", 30),
            new Strategy.FixedAge("At life", null, null),
            new Strategy.FixedAge("At 8", null, 8));

    private RiskBench() {}

    public static void main(String[] arguments) {
        Result paper = Solver.solve(PaperExample.scenario());
        simulate("the paper's example", paper, 10_000);
        simulate("the paper's example", paper, 100_000);
        for (int classes : new int[] {40, 400}) {
            Scenario scenario = SyntheticFleets.scenario(1, classes, 100 * classes, 20).toBuilder()
                    .strategies(FIVE)
                    .build();
            Result result = Solver.solve(scenario);
            String fleet = classes + " classes, 20 years";
            simulate(fleet, result, 10_000);
            StressTest fall = Presets.stressTests(scenario).get(0);
            Timing.measure(
                    "Stress test, five strategies, " + fleet,
                    2,
                    7,
                    () -> StressTester.run(result, fall, Progress.IGNORED));
            Standings.Entry entry = Standings.of(result).entries().get(1);
            Timing.measure(
                    "Tornado and price ranges, " + fleet, 2, 7, () -> Sensitivity.of(result, entry, Progress.IGNORED));
            Timing.measure(
                    "Horizon check to 95 years, " + fleet,
                    2,
                    7,
                    () -> HorizonCheck.of(scenario, RiskSettings.DEFAULT, Progress.IGNORED));
        }
    }

    private static void simulate(String fleet, Result result, int draws) {
        RiskSettings settings = RiskSettings.DEFAULT.withSimulation(Uncertainty.DEFAULT, draws, 1);
        String name = String.format(Locale.ROOT, "Simulation, %,d draws of five strategies, %s", draws, fleet);
        Timing.measure(name, 3, 9, () -> Simulation.run(result, settings, Progress.IGNORED));
    }
}
