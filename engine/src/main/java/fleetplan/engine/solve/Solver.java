package fleetplan.engine.solve;

import fleetplan.engine.budget.BudgetPlanner;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.OldestFirst;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one scenario. {@code Solver.solve(scenario)} is all that most callers need; an instance shares the work that
 * strategies have in common, and may be used by several threads.
 */
public final class Solver {
    private final Scenario scenario;
    private final List<UnitCash> cash;
    private final ClassStore store;
    private @Nullable List<SolvedClass> solvedClasses;

    public Solver(Scenario scenario) {
        this(scenario, scenario.periods());
    }

    /** A solver that also takes strategies from outside the scenario, with horizons up to this one. */
    public Solver(Scenario scenario, int longestHorizon) {
        this(scenario, longestHorizon, ClassStore.NONE);
    }

    @Internal
    public Solver(Scenario scenario, int longestHorizon, ClassStore store) {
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
        List<SolvedClass> solved = solvedClasses();
        Horizon horizon = horizonOf(strategy);
        return new StrategyResult(
                strategy,
                outcomeOf(
                        project(i -> solved.get(i).recallOrFollow(cash.get(i).model(), strategy, horizon)), strategy));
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
        return new Outcome(
                projection,
                Measures.of(
                        scenario,
                        projection,
                        solvedClasses().stream().map(SolvedClass::longRun).toList()));
    }

    private synchronized List<SolvedClass> solvedClasses() {
        if (solvedClasses == null) {
            solvedClasses = store.classes(scenario, cash);
        }
        return solvedClasses;
    }

    /** The plan that follows each class's Bellman table. */
    public Plan planOf(Strategy.Tabular strategy) {
        return project(i -> SolvedClass.follow(cash.get(i).model(), strategy, horizonOf(strategy)))
                .plan();
    }

    private Horizon horizonOf(Strategy strategy) {
        return new Horizon(scenario.horizonOf(strategy), scenario.endValue());
    }

    private Projection project(IntFunction<Trajectory> courseOfClass) {
        return new Projection(IntStream.range(0, cash.size())
                .mapToObj(i -> ClassProjection.of(cash.get(i), courseOfClass.apply(i)))
                .toList());
    }
}
