package fleetplan.engine.scenario;

/** A kind of forecast that may turn out wrong. */
public enum Driver {
    /** The price of new units. */
    PRICE,
    RESALE,
    /** Running results: profit, or revenue and cost alike. */
    RUNNING,
    /** The price of fuel or electricity. */
    ENERGY
}
