package fleetplan.engine.risk;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;

/**
 * How much one strategy rests on single assumptions.
 *
 * @param priceRanges for a strategy with a budget, whose classes compete for money and so have no range of their own,
 *     those of the best plan over the same horizon with no budget
 */
public record Sensitivity(Strategy strategy, Tornado tornado, PriceRanges priceRanges) {
    public static Sensitivity of(Result result, Standings.Entry entry, Progress progress) {
        Strategy strategy = entry.strategy();
        Strategy.Tabular rule = strategy.asTabular().orElseGet(strategy::withNoLimit);
        return new Sensitivity(
                strategy,
                Tornado.of(result.scenario(), entry.outcome().projection()),
                PriceRanges.of(result, rule, progress));
    }

    public boolean rangesIgnoreBudget() {
        return strategy.asTabular().isEmpty();
    }
}
