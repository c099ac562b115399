package fleetplan.engine.solve;

import fleetplan.engine.scenario.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A solved strategy.
 *
 * @param outcome null only where no plan within a budget was found
 */
public record StrategyResult(Strategy strategy, @Nullable Outcome outcome) {
    public String name() {
        return strategy.name();
    }
}
