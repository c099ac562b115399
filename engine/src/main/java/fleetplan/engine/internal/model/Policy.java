package fleetplan.engine.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Decides, going forward, what one class's positions do. */
@FunctionalInterface
public interface Policy {
    /** In {@link CohortMove#ORDER}. */
    List<CohortMove> moves(int period, Cohorts fleet);

    /** A policy under which a cohort acts as one. {@code choiceAt} takes a period and a state. */
    static Policy byState(PositionModel model, IntBinaryOperator choiceAt) {
        return (period, fleet) -> {
            List<CohortMove> moves = new ArrayList<>();
            for (int cohort = 0; cohort < fleet.size(); cohort++) {
                int choice = choiceAt.applyAsInt(period, fleet.state(cohort));
                if (choice != Choices.KEEP) {
                    moves.add(CohortMove.of(model, period, fleet.state(cohort), choice, fleet.count(cohort)));
                }
            }
            return moves;
        };
    }
}
