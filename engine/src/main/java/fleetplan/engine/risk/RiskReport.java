package fleetplan.engine.risk;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.solve.Result;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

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
    public static RiskReport of(Result result, Progress progress) {
        RiskSettings settings = Presets.settingsOf(result.scenario());
        return new RiskReport(
                each(
                        settings.stressTests(),
                        progress.stage(0, 0.5),
                        (test, stage) -> StressTester.run(result, test, stage)),
                Simulation.run(result, settings, progress.stage(0.5, 0.6)),
                each(
                        Standings.of(result).entries(),
                        progress.stage(0.6, 0.9),
                        (entry, stage) -> Sensitivity.of(result, entry, stage)),
                HorizonCheck.of(result.scenario(), settings, progress.stage(0.9, 1)));
    }

    private static <T, R> List<R> each(List<T> items, Progress progress, BiFunction<T, Progress, R> work) {
        double count = items.size();
        return IntStream.range(0, items.size())
                .mapToObj(i -> work.apply(items.get(i), progress.stage(i / count, (i + 1) / count)))
                .toList();
    }
}
