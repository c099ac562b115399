package fleetplan.compute;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Results by scenario. Each plan within a budget is searched for in the background and cached by what it depends on,
 * so it holds up no other strategy and survives edits that do not touch it. The rest is solved on a pool of its own,
 * or on the spot if it is small.
 */
public final class Solutions {
    /** A few milliseconds of work. */
    private static final long MAX_CELLS_ON_THE_SPOT = 1_000_000;

    private static final int WORKERS = Math.max(2, Runtime.getRuntime().availableProcessors());

    private final ClassCache classes = new ClassCache(MemoryBudget.HEAP);
    private final Background background =
            new Background(new WorkerPool("search", WORKERS + 1, System::nanoTime, MemoryBudget.HEAP));
    private final Calculation<Scenario, Result> withoutSearches = new Calculation<>(
            new WorkerPool("solve", WORKERS, System::nanoTime, MemoryBudget.HEAP),
            (scenario, progress) -> solver(scenario).withoutSearches(progress),
            scenario -> Demand.ofSolving(scenario, false));
    private final Calculation<Scenario, StrategyResult> searches = background.calculation(
            (scenario, progress) -> solver(scenario).solve(scenario.strategies().get(0), progress),
            scenario -> Demand.ofSolving(scenario, true));

    public Background background() {
        return background;
    }

    /** A strategy that the requester goes without {@linkplain StrategyResult#isPending is pending}. */
    public Result of(Scenario scenario, Requester requester) {
        Result rest = withoutSearches
                .known(scenario)
                .orElseGet(() -> new SolverFootprint(scenario).cellsOfWork() <= MAX_CELLS_ON_THE_SPOT
                        ? withoutSearches.onThisThread(scenario)
                        : requester.require(withoutSearches, scenario, "the plans"));
        return rest.isComplete()
                ? rest
                : rest.with(rest.strategies().stream()
                        .map(each -> searched(scenario, each, requester))
                        .toList());
    }

    /** One strategy from outside the scenario; empty while it is searched for. The label completes "Working out ...". */
    Optional<StrategyResult> ofOther(Scenario scenario, Strategy strategy, String label, Requester requester) {
        Scenario inputs = planInputs(scenario, strategy);
        return strategy.needsSearch()
                ? requester.ask(searches, inputs, label)
                : Optional.of(of(inputs, requester).strategies().get(0));
    }

    private Solver solver(Scenario scenario) {
        return new Solver(scenario, scenario.periods(), classes);
    }

    private StrategyResult searched(Scenario scenario, StrategyResult solved, Requester requester) {
        return solved.strategy()
                .asSearched()
                .flatMap(strategy ->
                        requester.ask(searches, planInputs(scenario, strategy), "the plan for " + strategy.name()))
                .map(found -> new StrategyResult(solved.strategy(), found.outcome(), found.report()))
                .orElse(solved);
    }

    /** The cache key of a plan: what bears on it, in a scenario of its one strategy. */
    public static Scenario planInputs(Scenario scenario, Strategy strategy) {
        return planInputs(scenario)
                .strategies(List.of(strategy.with("Strategy", scenario.horizonOf(strategy))))
                .build();
    }

    /** The scenario with stand-ins for the fields that bear on no plan. */
    static Scenario.Builder planInputs(Scenario scenario) {
        return ScenarioFields.keeping(scenario, Set.of(Field.Bearing.PLAN));
    }
}
