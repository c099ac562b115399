package fleetplan.engine.scenario;

/** Something that may matter in choosing a strategy. */
public enum Priority {
    LONG_RUN,
    TOTAL_RESULT,
    EARLY_PROFIT,
    EVEN_INVESTMENT,
    YOUNG_FLEET,
    LOW_RISK
}
