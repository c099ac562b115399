package fleetplan.engine.solve;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;

/** A solved scenario. {@code cash} and {@code economicLives} have one entry a class, in the scenario's order. */
public record Result(
        Scenario scenario,
        List<UnitCash> cash,
        List<EconomicLife> economicLives,
        List<StrategyResult> strategies,
        List<Warning> warnings) {
    public Result {
        cash = List.copyOf(cash);
        economicLives = List.copyOf(economicLives);
        strategies = List.copyOf(strategies);
        warnings = List.copyOf(warnings);
    }

    /** Whether no strategy is pending. */
    public boolean isComplete() {
        return strategies.stream().noneMatch(StrategyResult::isPending);
    }

    /** The same scenario with its strategies further solved. */
    public Result with(List<StrategyResult> solved) {
        return new Result(scenario, cash, economicLives, solved, Warnings.of(scenario, cash, economicLives, solved));
    }

    /** Worked out on demand: one table is quick, and all of them together can take hundreds of megabytes. */
    public BellmanTable table(Strategy.Tabular strategy, int classIndex) {
        return BellmanTable.of(cash.get(classIndex), strategy, scenario.horizonOf(strategy), scenario.endValue());
    }
}
