package fleetplan.engine.scenario;

/** What the fleet is worth after a strategy's horizon. */
public enum EndValue {
    NONE,
    RESALE
}
