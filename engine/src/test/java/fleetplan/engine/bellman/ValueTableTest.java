package fleetplan.engine.bellman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.fixtures.RandomModel;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.EndValue;
import java.util.List;
import java.util.Optional;

class ValueTableTest {
    private static final Horizon HORIZON = new Horizon(4, EndValue.RESALE);

    private static RandomModel model(int seed) {
        return new RandomModel(seed, HORIZON.periods(), 2 + seed % 4, 1, 0, 1, 2, 3);
    }

    @Seeded
    void theBestChoiceInEachCellGivesTheBestOfAllCourses(int seed) {
        RandomModel model = model(seed);
        ValueTable table = ValueTable.optimal(model, HORIZON);

        for (int state = 0; state < model.columns(1); state++) {
            double best = model.courses(1, state).stream()
                    .mapToDouble(RandomModel.Course::value)
                    .max()
                    .orElseThrow();
            assertThat(table.value(1, state)).isCloseTo(best, within(1e-6));
        }
    }

    @Seeded
    void underEveryRuleTheChoicesAreAllowedAndEarnWhatTheTableSays(int seed) {
        RandomModel model = model(seed);

        for (Rule rule : List.<Rule>of(
                Rule::optimal,
                Rule::threshold,
                new DueRule(model, HORIZON, Optional.of(2)),
                new DueRule(model, HORIZON, Optional.empty()))) {
            ValueTable table = ValueTable.of(model, HORIZON, rule);
            assertThat(Trajectory.of(model, HORIZON.periods(), table.policy()).objective(EndValue.RESALE))
                    .isCloseTo(model.start().sum(state -> table.value(1, state)), within(1e-9));
            for (int period = 1; period <= HORIZON.periods(); period++) {
                for (int state = 0; state < model.columns(1); state++) {
                    Choice chosen = table.choices(period, state).get(table.choice(period, state));
                    assertThat(chosen.isAllowed()).isTrue();
                    assertThat(table.total(period, chosen)).isEqualTo(table.value(period, state));
                }
            }
        }
    }
}
