package fleetplan.engine.internal.model;

/** What a choice does with the unit in a position. */
public enum Action {
    KEEP,
    /** Keeps the unit, and pays to have it count as younger. */
    OVERHAUL,
    REPLACE,
    /** Buys a unit for a position that was empty. */
    JOIN,
    /** Sells the unit and ends the position. */
    LEAVE
}
