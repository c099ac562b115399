package fleetplan.engine.scenario;

/** A figure of a class that was filled in by default, not taken from the user's records. */
public enum Assumed {
    PRICE,
    LIFE,
    /** Some units had no year, and were given the median age of their class. */
    AGE
}
