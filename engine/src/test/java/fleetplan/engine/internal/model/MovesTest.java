package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which units make a plan's moves, in a class whose units differ by more than age. */
class MovesTest {
    private static final int REPLACE = 1;

    private final ClassModel model = PlainVans.cash(PlainVans.van("Van", 1, 2, 3, 4)
                    .replaceWith(List.of(new Successor("Van", 3, 2.0, 0, 1, null, null)))
                    .fleet(List.of(
                            PlainVans.row(2, 2, 2),
                            PlainVans.row(2, 3, 3),
                            PlainVans.row(5, 1, 1),
                            PlainVans.row(1, 4, 1))))
            .model();

    private List<CohortMove> replacing(Map<Integer, Integer> unitsByAge) {
        Cohorts.Builder byAge = new Cohorts.Builder();
        unitsByAge.forEach(byAge::add);
        return MovesByAge.on(model, new Moves(List.of(MovesByAge.replacing(byAge.build()))))
                .moves(1, model.start());
    }

    @Test
    void aPlanByAgeTakesTheEarlierRowsOfThatAge() {
        assertThat(replacing(Map.of(1, 1, 2, 3)))
                .extracting(CohortMove::state, CohortMove::count)
                .containsExactly(
                        tuple(model.stateOfRow(3), 1), tuple(model.stateOfRow(1), 1), tuple(model.stateOfRow(0), 2));
    }

    @Test
    void aPlanByAgeCannotReplaceUnitsThatAreNotThere() {
        assertThatThrownBy(() -> replacing(Map.of(2, 6))).hasMessage("Cannot replace {2=6} out of {1=4, 2=5, 5=1}");
    }

    @Test
    void aPlanKeepsItsMovesWhenTheListThatGaveThemIsReused() {
        CohortMove move = CohortMove.of(model, 1, model.stateOfRow(0), REPLACE, 2);
        List<CohortMove> reused = new ArrayList<>(List.of(move));
        Moves plan = new Moves(List.of(reused));
        reused.clear();

        assertThat(plan.in(1)).containsExactly(move);
    }

    @Test
    void movesAreTracedOldestFirstAndThenByRow() {
        // The last row is replaced at once with units of 3, which in period 2 are older than those of the first two.
        Policy policy = Policy.byState(
                model, (period, state) -> (period == 2 || state == model.stateOfRow(3)) ? REPLACE : Choices.KEEP);
        PositionTrace trace = new PositionTrace(Trajectory.of(model, 2, policy));
        trace.nextPeriod();

        assertThat(trace.nextPeriod())
                .extracting(each -> each.move().age(), each -> each.move().count())
                .containsExactly(tuple(6, 1), tuple(4, 4), tuple(3, 2), tuple(3, 3));
    }
}
