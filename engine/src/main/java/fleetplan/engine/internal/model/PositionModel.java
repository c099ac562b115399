package fleetplan.engine.internal.model;

/**
 * The positions of one class as a deterministic, finite-horizon decision process (Bellman, "Equipment replacement
 * policy", 1955). Periods count from 1, and amounts are in the money of their own period.
 *
 * <p>A state is a number. State t is the class's typical unit of true age t. States that have the same future share a
 * <i>column</i> of the tables.
 */
public interface PositionModel {
    /** How many choices each state has, at least 2. Keeping is the first, and the rest are in the order that settles ties. */
    int choices();

    Action action(int choice);

    /**
     * One of a state's choices. At least one is allowed. Choices that lead to the same state have the same unit working.
     *
     * @param needsLaterValue see {@link Horizon#needsValueAfter}; it bears only on whether the choice is allowed
     */
    Choice choice(int period, int state, int choice, boolean needsLaterValue);

    /** The fleet at the start of period 1. */
    Cohorts start();

    int columns();

    /** The starting fleet can only have reached the columns below this one by a period. */
    int reachableColumns(int period);

    int column(int state);

    /** A state that stands for a column. */
    int state(int column);

    /** The true age of the unit, in steps. */
    int age(int period, int state);

    /** How much of a service life the unit has used up. It is due at 1. */
    default double lifeUsed(int period, int state, int life) {
        return (double) age(period, state) / life;
    }

    /** What the unit sells for at the start of a period. */
    double resale(int period, int state);

    /** p_k, the price of a new unit of the class, which is the scale for ties and smoothing. */
    double price(int period);

    /** d, what money one step later is worth now. */
    double discount();

    /** w, what a period's operating result is worth at the period's start. */
    double operatingWeight();
}
