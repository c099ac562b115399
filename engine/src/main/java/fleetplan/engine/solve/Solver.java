package fleetplan.engine.solve;

import fleetplan.engine.bellman.LongRunStore;
import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.budget.BudgetPlanner;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.OldestFirst;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves one scenario. {@code Solver.solve(scenario)} is all that most callers need; an instance shares the work that
 * strategies have in common, and may be used by several threads.
 */
public final class Solver {
    private final Scenario scenario;
    private final List<UnitCash> cash;
    private final LongRunStore store;
    private @Nullable List<LongRunTable> longRun;

    public Solver(Scenario scenario) {
        this(scenario, scenario.periods());
    }

    /** A solver that also takes strategies from outside the scenario, with horizons up to this one. */
    public Solver(Scenario scenario, int longestHorizon) {
        this(scenario, longestHorizon, LongRunStore.NONE);
    }

    @Internal
    public Solver(Scenario scenario, int longestHorizon, LongRunStore store) {
        this.store = store;
        this.scenario = scenario;
        cash = UnitCash.of(scenario, longestHorizon);
    }

    public static Result solve(Scenario scenario) {
        return solve(scenario, Progress.IGNORED);
    }

    public static Result solve(Scenario scenario, Progress progress) {
        return new Solver(scenario).solveEach(strategy -> true, progress);
    }

    /** Leaves each {@link Strategy.WithinBudget} pending, since the search for one can take far longer than the rest. */
    public static Result solveWithoutSearches(Scenario scenario, Progress progress) {
        return new Solver(scenario).withoutSearches(progress);
    }

    /** See {@link #solveWithoutSearches}. */
    @Internal
    public Result withoutSearches(Progress progress) {
        return solveEach(strategy -> !strategy.needsSearch(), progress);
    }

    private Result solveEach(Predicate<Strategy> wanted, Progress progress) {
        List<StrategyResult> solved = new ArrayList<>();
        double count = scenario.strategies().size();
        for (Strategy strategy : scenario.strategies()) {
            progress.reached(solved.size() / count);
            Progress stage = progress.stage(solved.size() / count, (solved.size() + 1) / count);
            solved.add(wanted.test(strategy) ? solve(strategy, stage) : new StrategyResult(strategy, null));
        }
        return resultOf(solved);
    }

    public StrategyResult solve(Strategy strategy) {
        return solve(strategy, Progress.IGNORED);
    }

    /** Only a {@link Strategy.WithinBudget} takes long enough to report progress, through which it can be cancelled. */
    public StrategyResult solve(Strategy strategy, Progress progress) {
        return strategy.match(
                this::byTable, this::byTable, this::byTable, this::byRule, each -> bySearch(each, progress));
    }

    private StrategyResult byTable(Strategy.Tabular strategy) {
        return new StrategyResult(strategy, outcomeOf(project(strategy), strategy));
    }

    private StrategyResult byRule(Strategy.OldestFirst strategy) {
        return new StrategyResult(strategy, evaluate(OldestFirst.plan(scenario, cash, strategy)));
    }

    private StrategyResult bySearch(Strategy.WithinBudget strategy, Progress progress) {
        BudgetReport report = new BudgetPlanner(scenario, cash, strategy).plan(progress);
        return new StrategyResult(
                strategy,
                report instanceof BudgetReport.Planned planned
                        ? outcomeOf(Projection.of(cash, planned.plan()), strategy)
                        : null,
                report);
    }

    /** Puts solved strategies together with what holds for the scenario as a whole. */
    private Result resultOf(List<StrategyResult> strategies) {
        List<EconomicLife> lives = cash.stream().map(EconomicLife::of).toList();
        return new Result(scenario, cash, lives, strategies, Warnings.of(scenario, cash, lives, strategies));
    }

    /** The fleet tables and figures of any plan that covers the reported periods. */
    public Outcome evaluate(Plan plan) {
        return outcomeOf(Projection.of(cash, plan));
    }

    private Outcome outcomeOf(Projection projection, Strategy strategy) {
        return new Outcome(
                projection, outcomeOf(projection).measures().lessInObjective(projection.carbonCost(strategy)));
    }

    private Outcome outcomeOf(Projection projection) {
        return new Outcome(projection, Measures.of(scenario, projection, longRun()));
    }

    private synchronized List<LongRunTable> longRun() {
        if (longRun == null) {
            longRun = store.tables(scenario, cash);
        }
        return longRun;
    }

    /** The plan that follows each class's Bellman table. */
    public Plan planOf(Strategy.Tabular strategy) {
        return project(strategy).plan();
    }

    private Projection project(Strategy.Tabular strategy) {
        int horizon = scenario.horizonOf(strategy);
        return new Projection(cash.stream()
                .map(each -> ClassProjection.of(
                        each,
                        horizon,
                        ValueTable.policyOf(
                                each.model().counting(Carbon.of(strategy)),
                                new Horizon(horizon, scenario.endValue()),
                                strategy)))
                .toList());
    }
}
