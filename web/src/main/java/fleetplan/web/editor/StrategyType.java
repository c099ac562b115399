package fleetplan.web.editor;

import fleetplan.engine.scenario.Strategy;

/** The choices of a strategy's type select. */
enum StrategyType {
    OPTIMAL,
    THRESHOLD,
    FIXED_AGE,
    WITHIN_BUDGET,
    OLDEST_FIRST;

    static StrategyType of(Strategy strategy) {
        if (strategy instanceof Strategy.Budgeted) {
            return strategy instanceof Strategy.OldestFirst ? OLDEST_FIRST : WITHIN_BUDGET;
        }
        if (strategy instanceof Strategy.FixedAge) {
            return FIXED_AGE;
        }
        return strategy instanceof Strategy.Threshold ? THRESHOLD : OPTIMAL;
    }
}
