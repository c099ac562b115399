package fleetplan.engine.internal.model;

/** What a choice does with the unit in a position. */
public enum Action {
    KEEP,
    REPLACE
}
