package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.TableLayout;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Estimates of what solving a scenario takes, in bytes unless said, meant to err on the high side. {@code bin/bench
 * Memory} sets them beside the heap that is really used.
 */
public final class SolverFootprint {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** The most that one search uses. Each has a buffer, and tabulates a class of its own. */
    private static final long SEARCH_THREADS = 4;

    private static final long CLASS_MODEL = 500;

    /** A kind of unit in its class's model. */
    private static final long KIND = 220;

    /** A class's growth factors in one period. */
    private static final long FACTORS = 32;

    /** One class in one period of one plan, each cohort in it, and each move. */
    private static final long STEP = 180;

    private static final long COHORT = 8;
    private static final long MOVE = 36;

    /** One state in one period of a Bellman table, and in the one period that an induction is working on. */
    private static final long TABLE_CELL = 10;

    private static final long WORKING_COLUMN = 80;

    /** A cell's choices, tabulated for a search. It keeps those of as many classes as fit in a bound. */
    private static final long SEARCH_CELL = 64;

    private static final long MAX_SEARCH_TABLES = 60 << 20;

    /** What rounding keeps of every cell of every class. */
    private static final long ROUNDING_CELL = 5;

    /** A cohort's choices while a search fits a period to its budget. */
    private static final long SEARCH_COHORT = 700;

    /** The plans that a search holds beside its result. */
    private static final long CANDIDATES = 2;

    /** The part plans that a search follows to prove its answer. */
    private static final long ENUMERATION = 16 << 20;

    private final Scenario scenario;
    private final List<ClassSize> classes;

    public SolverFootprint(Scenario scenario) {
        this.scenario = scenario;
        classes = TableLayout.of(scenario).stream()
                .map(each -> new ClassSize(each, scenario.periods()))
                .toList();
    }

    /** The work of solving, in table cells. A plan's period costs about twenty, and a cohort or a fleet row four. */
    long cellsOfWork() {
        return sum(size -> size.cells(size.longRunHorizon())
                + 4L * size.rows()
                + scenario.strategies().stream()
                        .mapToInt(scenario::horizonOf)
                        .mapToLong(horizon -> size.cells(horizon) + (20 + 4 * size.kinds()) * horizon)
                        .sum());
    }

    /** A result with the plans of the strategies that need a search, or of the others. */
    public long ofResult(boolean searched) {
        return ofModels(scenario.longestHorizon())
                + scenario.strategies().stream()
                        .filter(strategy -> strategy.needsSearch() == searched)
                        .mapToLong(strategy -> ofPlan(scenario.horizonOf(strategy), isBudgeted(strategy)))
                        .sum();
    }

    /** Working out any plan that needs no search. */
    public long toSolve() {
        boolean ranksCohorts = scenario.strategies().stream().anyMatch(each -> isBudgeted(each) && !each.needsSearch());
        return toTabulate(scenario.longestHorizon()) + (ranksCohorts ? toFitPeriod(scenario.longestHorizon()) : 0);
    }

    /** Nothing where no strategy needs a search. */
    public long toSearch() {
        return scenario.strategies().stream()
                .filter(Strategy::needsSearch)
                .mapToInt(scenario::horizonOf)
                .mapToLong(this::toSearch)
                .max()
                .orElse(0);
    }

    /** Drawing any view or file. */
    public long toShow() {
        return Footprint.of(scenario) + ofPlan(scenario.periods(), false) + toTabulate(scenario.longestHorizon());
    }

    /** Work that makes models of its own, holds this many plans at once, and may search. */
    public long toReplan(int plans, boolean searches) {
        int horizon = scenario.longestHorizon();
        boolean budgeted = scenario.strategies().stream().anyMatch(SolverFootprint::isBudgeted);
        return ofModels(horizon) + plans * ofPlan(horizon, budgeted) + Math.max(toSolve(), searches ? toSearch() : 0);
    }

    /** A sweep keeps the moves of two plans for each horizon. */
    public long toSweep(int lastHorizon) {
        long plans = 2L * (lastHorizon - scenario.periods() + 1)
                + scenario.strategies().size();
        int longest = Math.max(lastHorizon, scenario.longestHorizon());
        return ofModels(longest)
                + toTabulate(longest)
                + ofPlan(longest, false)
                + plans * ofMoves(scenario.periods(), false);
    }

    /** For one class at a time, the first decisions at every horizon up to a cap, and how close each was. */
    public long toCheckHorizons(int cap) {
        return ofModels(cap) + toTabulate(cap) + 2 * COHORT * cap * max(size -> size.cohorts(1, false));
    }

    private long toSearch(int horizon) {
        long cells = sum(size -> size.cells(horizon));
        return Math.min(MAX_SEARCH_TABLES, SEARCH_CELL * cells)
                + (Math.min(CORES, SEARCH_THREADS) * SEARCH_CELL + SEARCH_THREADS * Double.BYTES)
                        * max(size -> size.cells(horizon))
                + ROUNDING_CELL * cells
                + Math.max(ENUMERATION, toFitPeriod(horizon))
                + CANDIDATES * ofMoves(horizon, true);
    }

    private long toFitPeriod(int horizon) {
        return SEARCH_COHORT * sum(size -> size.cohorts(horizon, true));
    }

    /** Tables are worked out one at a time, and long-run tables one on each core. Of each long-run table, two rows are kept. */
    private long toTabulate(int horizon) {
        return max(size -> TABLE_CELL * size.cells(horizon + 1)
                        + CORES * WORKING_COLUMN * size.columns(Math.max(horizon, size.longRunHorizon()) + 1))
                + sum(size -> 2 * TABLE_CELL * size.columns(scenario.periods() + 1));
    }

    private long ofModels(int horizon) {
        return sum(size -> CLASS_MODEL + KIND * size.kinds() + FACTORS * Math.max(horizon, size.longRunHorizon()));
    }

    private long ofPlan(int horizon, boolean budgeted) {
        return sum(size -> (STEP + COHORT * size.cohorts(horizon, budgeted)) * (horizon + 1))
                + ofMoves(horizon, budgeted);
    }

    private long ofMoves(int horizon, boolean budgeted) {
        return sum(size -> MOVE * size.moves(horizon, budgeted) + 2 * COHORT * horizon);
    }

    private static boolean isBudgeted(Strategy strategy) {
        return strategy.asTabular().isEmpty();
    }

    private long sum(ToLongFunction<ClassSize> bytes) {
        return classes.stream().mapToLong(bytes).sum();
    }

    private long max(ToLongFunction<ClassSize> bytes) {
        return classes.stream().mapToLong(bytes).reduce(0, Math::max);
    }
}
