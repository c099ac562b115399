package fleetplan.engine.scenario;

/** What happens to a unit at the last age that its class has data for. */
public enum PastLastAge {
    /** It must be replaced. */
    REPLACE,
    /** The last age's values hold for ever. */
    REPEAT,
    /** Running figures go on by their last step, and the resale value holds. */
    TREND
}
