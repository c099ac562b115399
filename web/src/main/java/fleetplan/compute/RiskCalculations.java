package fleetplan.compute;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.risk.Sensitivity;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.risk.StressTester;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.solve.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Risk figures, worked out in the background and cached. Each is empty until it is ready. */
public final class RiskCalculations {
    /** A future's running totals for one strategy, or its shocks. */
    private static final long DRAW_BYTES = 80;

    private final Calculation<RiskInput<StressTest>, StressResult> stress;
    private final Calculation<RiskInput<RiskSettings>, Simulation> simulation;
    private final Calculation<RiskInput<Strategy>, Sensitivity> sensitivity;
    private final Calculation<RiskInput<RiskSettings>, HorizonCheck> horizon;

    public RiskCalculations(Background background) {
        stress = background.calculation(
                (asked, progress) -> asked.answer((result, test) -> StressTester.run(result, test, progress)),
                asked -> asked.demand(scenario -> new SolverFootprint(scenario).toReplan(2, true)));
        simulation = background.calculation(
                (asked, progress) -> asked.answer((result, settings) -> Simulation.run(result, settings, progress)),
                asked -> asked.demand(RiskCalculations::toSimulate));
        sensitivity = background.calculation(
                (asked, progress) ->
                        asked.answer((result, strategy) -> Sensitivity.of(result, entryOf(result, strategy), progress)),
                asked -> asked.demand(scenario -> new SolverFootprint(scenario).toReplan(1, false)));
        horizon = background.calculation(
                (asked, progress) ->
                        asked.answer((result, settings) -> HorizonCheck.of(result.scenario(), settings, progress)),
                asked -> asked.demand(RiskCalculations::toCheckHorizons));
    }

    /** The tests that are ready. */
    public List<StressResult> stress(Result result, Requester requester) {
        List<RiskInput<StressTest>> tests =
                RiskInput.each(result, Presets.settingsOf(result.scenario()).stressTests());
        List<StressResult> ready = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            requester.ask(stress, tests.get(i), "stress test " + (i + 1)).ifPresent(ready::add);
        }
        return ready;
    }

    public Optional<Simulation> simulation(Result result, Requester requester) {
        RiskSettings settings =
                Presets.settingsOf(result.scenario()).withStressTests(List.of()).withHorizonCap(null);
        return requester.ask(simulation, RiskInput.of(result, settings), "the simulation");
    }

    /** The strategy must have a plan. */
    public Optional<Sensitivity> sensitivity(Result result, Strategy strategy, Requester requester) {
        return requester.ask(sensitivity, RiskInput.of(result, strategy), "the sensitivity of " + strategy.name());
    }

    public Optional<HorizonCheck> horizon(Result result, Requester requester) {
        RiskSettings settings = RiskSettings.DEFAULT.withHorizonCap(
                Presets.settingsOf(result.scenario()).horizonCap());
        return requester.ask(horizon, RiskInput.of(result, settings), "the horizon check");
    }

    /** All figures together, with the sensitivity of these strategies. */
    public Optional<RiskReport> report(Result result, List<Strategy> strategies, Requester requester) {
        List<StressResult> stressTests = stress(result, requester);
        Optional<Simulation> simulated = simulation(result, requester);
        List<Sensitivity> sensitivities = strategies.stream()
                .flatMap(each -> sensitivity(result, each, requester).stream())
                .toList();
        Optional<HorizonCheck> checked = horizon(result, requester);
        return stressTests.size()
                                == Presets.settingsOf(result.scenario())
                                        .stressTests()
                                        .size()
                        && simulated.isPresent()
                        && checked.isPresent()
                        && sensitivities.size() == strategies.size()
                ? Optional.of(new RiskReport(stressTests, simulated.get(), sensitivities, checked.get()))
                : Optional.empty();
    }

    /** Every figure, for a requester that needs all; empty where there are no risk settings, so that the file is quick. */
    public Optional<RiskReport> forFile(Result result, Requester requester) {
        List<Strategy> planned = Standings.of(result).entries().stream()
                .map(Standings.Entry::strategy)
                .toList();
        return result.scenario().risk() == null ? Optional.empty() : report(result, planned, requester);
    }

    private static long toCheckHorizons(Scenario scenario) {
        Integer cap = Presets.settingsOf(scenario).horizonCap();
        return new SolverFootprint(scenario).toCheckHorizons(cap == null ? HorizonCheck.defaultCap(scenario) : cap);
    }

    private static long toSimulate(Scenario scenario) {
        return new SolverFootprint(scenario).toReplan(1, false)
                + DRAW_BYTES
                        * Presets.settingsOf(scenario).draws()
                        * (scenario.strategies().size() + 1);
    }

    private static Standings.Entry entryOf(Result result, Strategy strategy) {
        return Standings.of(result).entry(strategy.name()).orElseThrow();
    }
}
