package fleetplan.engine.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Moves that name units by age alone, as a plan made outside the engine does. They are those of a class that goes by age. */
public final class MovesByAge {
    private static final int REPLACE = 1;

    private MovesByAge() {}

    public static List<CohortMove> replacing(Cohorts byAge) {
        return IntStream.range(0, byAge.size())
                .mapToObj(i -> new CohortMove(byAge.state(i), byAge.state(i), REPLACE, Action.REPLACE, byAge.count(i)))
                .toList();
    }

    /** Follows any moves. In a period whose moves are by age and fit no states, the cohorts of those ages make them. */
    public static Policy on(ClassModel model, Moves moves) {
        if (model.layout().isByAge()) {
            return moves;
        }
        return (period, fleet) -> {
            List<CohortMove> given = moves.in(period);
            boolean fit = given.stream()
                    .allMatch(move -> fleet.countIn(move.state()) >= move.count()
                            && move.equals(CohortMove.of(model, period, move.state(), move.choice(), move.count())));
            return fit || given.stream().anyMatch(move -> move.state() != move.age())
                    ? given
                    : spread(model, period, fleet, moves.byAge(period, Action.REPLACE));
        };
    }

    /** Of one age, the later states go first, since they hold the earlier rows. */
    private static List<CohortMove> spread(ClassModel model, int period, Cohorts fleet, Cohorts byAge) {
        List<CohortMove> spread = new ArrayList<>();
        for (int group = 0; group < byAge.size(); group++) {
            int left = byAge.count(group);
            for (int cohort = fleet.size() - 1; cohort >= 0 && left > 0; cohort--) {
                int state = fleet.state(cohort);
                if (model.age(period, state) == byAge.state(group)) {
                    int count = Math.min(left, fleet.count(cohort));
                    spread.add(CohortMove.of(model, period, state, model.firstOpenOption(period, state), count));
                    left -= count;
                }
            }
            if (left > 0) {
                throw new IllegalArgumentException(
                        "Cannot replace " + byAge + " out of " + fleet.by(state -> model.age(period, state)));
            }
        }
        spread.sort(CohortMove.ORDER);
        return spread;
    }
}
