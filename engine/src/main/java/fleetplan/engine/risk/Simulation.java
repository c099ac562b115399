package fleetplan.engine.risk;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every strategy's plan, unchanged, valued on the same seeded futures.
 *
 * @param draws as many as were asked for, unless the scenario is too large for that
 * @param outlooks one for each strategy that has a plan, in the scenario's order
 */
public record Simulation(int draws, List<Outlook> outlooks) {
    /** Draws times periods times series to follow: a few seconds' work. */
    private static final long MAX_WORK = 40_000_000;

    private static final int WALKS = 3;

    public Simulation {
        outlooks = List.copyOf(outlooks);
    }

    /**
     * One strategy over all futures.
     *
     * @param cumulativeProfit by reported period, undiscounted
     * @param meanProfit of the total over the reported periods
     * @param profitDeviation that total's standard deviation
     * @param regret how far its long-run value is behind the best strategy's in the same future
     * @param chanceBest of having the highest long-run value, ties shared
     * @param overspending null for a strategy with no budget
     */
    public record Outlook(
            String strategy,
            List<Spread> cumulativeProfit,
            double meanProfit,
            double profitDeviation,
            Spread longRunValue,
            Spread regret,
            double chanceBest,
            @Nullable Overspending overspending) {
        public Outlook {
            cumulativeProfit = List.copyOf(cumulativeProfit);
        }

        public Spread totalProfit() {
            return cumulativeProfit.get(cumulativeProfit.size() - 1);
        }
    }

    /**
     * Spending past a budget in the reported periods.
     *
     * @param chance that it happens at least once
     * @param amount all overruns added up
     */
    public record Overspending(double chance, Spread amount) {}

    public static Simulation run(Result result, RiskSettings settings, Progress progress) {
        Scenario scenario = result.scenario();
        long workPerDraw = (long) scenario.periods() * (scenario.strategies().size() + WALKS);
        int draws = (int) Math.min(settings.draws(), MAX_WORK / workPerDraw);
        Futures futures =
                new Futures(settings.uncertainty(), scenario.step(), draws, settings.seed(), scenario.hasEnergyCosts());
        List<RunningTotals> totalsByPlan = Exposure.of(result, progress.stage(0, 0.5)).stream()
                .map(exposure -> new RunningTotals(exposure, scenario.step(), draws))
                .toList();
        for (int period = 1; period <= scenario.periods(); period++) {
            for (RunningTotals totals : totalsByPlan) {
                totals.addPeriod(period, futures);
            }
            futures.nextPeriod();
            progress.stage(0.5, 1).reached((double) period / scenario.periods());
        }
        totalsByPlan.forEach(totals -> totals.addClosingFleet(futures));
        BestValues best = BestValues.of(
                totalsByPlan.stream().map(RunningTotals::longRunValues).toList(), draws);
        return new Simulation(
                draws, totalsByPlan.stream().map(totals -> totals.outlook(best)).toList());
    }

    public Optional<Outlook> outlook(String strategy) {
        return outlooks.stream()
                .filter(outlook -> outlook.strategy().equals(strategy))
                .findFirst();
    }

    /** The first of the strategies that most often come out best; empty where none has a plan. */
    public Optional<Outlook> likeliestBest() {
        return outlooks.stream().max(Comparator.comparingDouble(Outlook::chanceBest));
    }
}
