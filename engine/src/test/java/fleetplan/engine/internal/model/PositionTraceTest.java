package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.RandomModel;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.FleetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PositionTraceTest {
    private static final int PERIODS = 6;

    @Test
    void positionsAreNumberedByStateAndThenByRow() {
        List<FleetRow> rows = List.of(new FleetRow(7, 2), new FleetRow(3, 0), new FleetRow(3, 4), new FleetRow(7, 1));
        Positions positions = new Positions(rows, row -> rows.get(row).age());

        assertThat(IntStream.range(0, 7).map(positions::slotOf).map(positions::row))
                .containsExactly(2, 2, 2, 2, 0, 0, 3);
        assertThat(positions.overlap(1, new Positions.Range(3, 5, 0))).isEqualTo(1);
    }

    @Seeded
    void positionsThatFollowTheirOwnMovesMakeUpThePlansFleets(int seed) {
        RandomModel model = new RandomModel(seed, PERIODS, 4, 5, 0, 2, 3);
        Trajectory trajectory = Trajectory.of(model, PERIODS, splittingAtRandom(model, new Random(seed)));
        int[] states = IntStream.of(0, 2, 3)
                .flatMap(state -> IntStream.generate(() -> state).limit(5))
                .toArray();
        int[] generations = new int[states.length];
        PositionTrace trace = new PositionTrace(trajectory);

        for (int period = 1; period <= PERIODS; period++) {
            int[] choices = new int[states.length];
            for (PositionMove traced : trace.nextPeriod()) {
                for (Positions.Range range : traced.positions()) {
                    for (int position = range.from(); position < range.to(); position++) {
                        assertThat(states[position]).isEqualTo(traced.move().state());
                        assertThat(generations[position]++).isEqualTo(range.generation());
                        choices[position] = traced.move().choice();
                    }
                }
            }
            Cohorts.Builder fleet = new Cohorts.Builder();
            for (int position = 0; position < states.length; position++) {
                states[position] = model.choice(period, states[position], choices[position], true)
                        .next();
                fleet.add(states[position], 1);
            }
            assertThat(fleet.build()).isEqualTo(trajectory.fleet(period + 1));
        }
    }

    private static Policy splittingAtRandom(PositionModel model, Random random) {
        return (period, fleet) -> {
            List<CohortMove> moves = new ArrayList<>();
            for (int cohort = 0; cohort < fleet.size(); cohort++) {
                int left = fleet.count(cohort);
                for (int choice = 1; choice < model.choices(); choice++) {
                    int count = random.nextInt((left + 1) / 2 + 1);
                    if (count > 0) {
                        moves.add(CohortMove.of(model, period, fleet.state(cohort), choice, count));
                    }
                    left -= count;
                }
            }
            return moves;
        };
    }
}
