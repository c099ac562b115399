package fleetplan.engine.scenario;

/** A figure of a class that was filled in by default, not taken from the user's records. */
public enum Assumed {
    PRICE,
    LIFE
}
