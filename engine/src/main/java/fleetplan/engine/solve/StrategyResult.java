package fleetplan.engine.solve;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.scenario.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A solved strategy.
 *
 * @param outcome null only where no plan within a budget was found, or none has been looked for yet
 * @param report for a {@link Strategy.WithinBudget} only
 */
public record StrategyResult(
        Strategy strategy,
        @Nullable Outcome outcome,
        @Nullable BudgetReport report) {
    public StrategyResult(Strategy strategy, @Nullable Outcome outcome) {
        this(strategy, outcome, null);
    }

    /** Whether it has not been solved yet. */
    public boolean isPending() {
        return outcome == null && report == null;
    }

    public String name() {
        return strategy.name();
    }
}
