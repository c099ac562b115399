package fleetplan.engine.internal.model;

import java.util.Comparator;

/**
 * Some positions of a cohort making a choice other than keeping. They are the cohort's first, in the order that {@link
 * PositionTrace} gives.
 *
 * @param age the true age of their units
 * @param choice its index among the state's choices
 */
public record CohortMove(int state, int age, int choice, Action action, int count) {
    /** The order of a period's moves. */
    public static final Comparator<CohortMove> ORDER =
            Comparator.comparingInt(CohortMove::state).thenComparingInt(CohortMove::choice);

    public static CohortMove of(PositionModel model, int period, int state, int choice, int count) {
        return new CohortMove(state, model.age(period, state), choice, model.action(period, state, choice), count);
    }

    public CohortMove withCount(int newCount) {
        return new CohortMove(state, age, choice, action, newCount);
    }
}
