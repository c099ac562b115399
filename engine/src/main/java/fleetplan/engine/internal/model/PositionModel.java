package fleetplan.engine.internal.model;

/**
 * The positions of one class as a deterministic, finite-horizon decision process (Bellman, "Equipment replacement
 * policy", 1955). Periods count from 1, and amounts are in the money of their own period.
 *
 * <p>A state is a number. States that have the same future share a
 * <i>column</i> of the tables.
 */
public interface PositionModel {
    /** The age in a position that has no unit. */
    int EMPTY = -1;

    /** How many choices each state has, at least 2. Keeping is the first, and the rest are in the order that settles ties. */
    int choices();

    Action action(int period, int state, int choice);

    /**
     * One of a state's choices. At least one is allowed. Choices that lead to the same state have the same unit working.
     *
     * @param needsLaterValue see {@link Horizon#needsValueAfter}; it bears only on whether the choice is allowed
     */
    Choice choice(int period, int state, int choice, boolean needsLaterValue);

    /** Puts every choice of a stage's columns into it, as {@link #choice} gives them. */
    default void tabulate(int period, boolean needsLaterValue, Stage stage) {
        for (int column = 0; column < stage.columns(); column++) {
            stage.putResale(column, resale(period, state(column)));
            for (int index = 0; index < choices(); index++) {
                stage.put(column, index, choice(period, state(column), index, needsLaterValue));
            }
        }
    }

    /** The fleet at the start of period 1. */
    Cohorts start();

    /** It never falls from one period to the next. */
    int columns(int period);

    /** The starting fleet can only have reached the columns below this one by a period. */
    int reachableColumns(int period);

    int column(int state);

    /** A state that stands for a column. */
    int state(int column);

    /** Whether the unit has its class's own figures, and no pins or overhauls. */
    default boolean isTypical(int period, int state) {
        return true;
    }

    /** The true age of the unit in steps, or {@link #EMPTY}. */
    int age(int period, int state);

    /** The age that the unit counts as after its overhauls. */
    default int countedAge(int period, int state) {
        return age(period, state);
    }

    /** Which class the unit belongs to, from 0 for the positions' own. */
    default int classOf(int state) {
        return 0;
    }

    /** How much of its service life the unit has used up. It is due at 1. */
    double lifeUsed(int period, int state);

    /** What the unit sells for at the start of a period. */
    double resale(int period, int state);

    /** What the unit is worth where a horizon ends before a period. */
    default double salvage(int period, int state) {
        return resale(period, state);
    }

    /** p_k, the price of a new unit of the class, which is the scale for ties and smoothing. */
    double price(int period);

    /** d, what money one step later is worth now. */
    double discount();

    /** w, what a period's operating result is worth at the period's start. */
    double operatingWeight();
}
