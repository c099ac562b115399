package fleetplan.bench;

import fleetplan.compute.Footprint;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.HorizonSweep;
import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.format.ScenarioJson;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Sets the estimates by which work is admitted beside the most heap that the work keeps alive, and fails where one is
 * too low. The heap is sampled after full collections, so a brief peak can be missed.
 */
public final class MemoryBench {
    private static final double MEGABYTE = 1 << 20;
    private static final int SWEPT_HORIZONS = 3;

    private final List<String> tooLow = new ArrayList<>();

    /** What must not be collected between two readings of the heap. */
    private final List<Object> keptAlive = new ArrayList<>();

    private MemoryBench() {}

    public static void main(String[] arguments) {
        MemoryBench bench = new MemoryBench();
        bench.run("50,000 different units in 200 classes", LargestInputs.singleUnits(0, 200, 50_000, 25));
        bench.run("20,000 different units in one class", LargestInputs.singleUnits(0, 1, 20_000, 25));
        bench.run("200 classes by age", LargestInputs.withBudgets("By age", 0, 200, 30, 25, 29));
        bench.weigh("660,000 units with ids", LargestInputs.units(0));
        if (!bench.tooLow.isEmpty()) {
            throw new IllegalStateException("These estimates are too low: " + bench.tooLow);
        }
    }

    private void weigh(String title, String document) {
        keptAlive.add(document);
        long before = liveBytes();
        Scenario scenario = ScenarioJson.read(document);
        keptAlive.add(scenario);
        report(title + ": the scenario", Footprint.of(scenario), liveBytes() - before);
    }

    private void run(String title, String document) {
        Scenario scenario = ScenarioJson.read(document);
        SolverFootprint footprint = new SolverFootprint(scenario);
        keptAlive.add(footprint);
        weigh(title, document);
        measure(
                title + ": tables and rules",
                footprint.toSolve(),
                footprint.ofResult(false),
                () -> Solver.solveWithoutSearches(scenario, Progress.IGNORED));
        Strategy searched = scenario.strategies().stream()
                .filter(Strategy::needsSearch)
                .findFirst()
                .orElseThrow();
        measure(
                title + ": the search",
                footprint.toSearch(),
                footprint.ofResult(true),
                () -> new Solver(scenario).solve(searched));
        int lastHorizon = Math.min(HorizonSweep.longestHorizon(scenario), scenario.periods() + SWEPT_HORIZONS);
        measure(
                title + ": the horizon sweep",
                footprint.toSweep(lastHorizon),
                0,
                () -> HorizonSweep.of(scenario, lastHorizon, Progress.IGNORED));
        measure(
                title + ": the horizon check",
                footprint.toCheckHorizons(HorizonCheck.defaultCap(scenario)),
                0,
                () -> HorizonCheck.of(scenario, Presets.settingsOf(scenario), Progress.IGNORED));
        keptAlive.clear();
    }

    private void measure(String title, long workingBytes, long resultBytes, Supplier<?> work) {
        long before = liveBytes();
        long peak = before;
        CompletableFuture<?> result = CompletableFuture.supplyAsync(work);
        while (!result.isDone()) {
            long started = System.nanoTime();
            peak = Math.max(peak, liveBytes());
            LockSupport.parkNanos(2 * (System.nanoTime() - started));
        }
        long kept = liveBytes() - before;
        result.join();
        report(title, workingBytes + resultBytes, Math.max(kept, peak - before));
        if (resultBytes > 0) {
            report(title + ", once done", resultBytes, kept);
        }
    }

    private void report(String title, long estimated, long used) {
        System.out.printf(
                Locale.ROOT, "%-70s %6.1f MB used, %6.1f estimated%n", title, used / MEGABYTE, estimated / MEGABYTE);
        if (used > estimated) {
            tooLow.add(title);
        }
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage == null ? 0 : usage.getUsed())
                .sum();
    }
}
