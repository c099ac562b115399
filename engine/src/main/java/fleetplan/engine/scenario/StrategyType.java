package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;

/** The types of {@link Strategy}. */
@Internal
public enum StrategyType {
    OPTIMAL,
    THRESHOLD,
    FIXED_AGE,
    OLDEST_FIRST,
    WITHIN_BUDGET;

    /** Whether it weighs the periods ahead, so that its decisions depend on its horizon. */
    public boolean looksAhead() {
        return switch (this) {
            case OPTIMAL, THRESHOLD, WITHIN_BUDGET -> true;
            case FIXED_AGE, OLDEST_FIRST -> false;
        };
    }
}
