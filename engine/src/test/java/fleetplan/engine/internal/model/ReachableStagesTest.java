package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.RandomModel;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.EndValue;
import java.util.List;

class ReachableStagesTest {
    private static final int PERIODS = 3;
    private static final int CHOICES = 3;

    @Seeded(count = 25)
    void aNarrowedStageHasTheChoicesOfItsModel(int seed) {
        RandomModel model = new RandomModel(seed, PERIODS, CHOICES, 1, seed % 4);
        ReachableStages stages = ReachableStages.of(
                model,
                new Horizon(PERIODS, EndValue.RESALE),
                List.of(Resource.GROSS_SPENDING, Resource.EMISSIONS),
                (whole, period) -> {});

        assertThat(stages.places(1)).isOne();
        for (int period = 1; period <= PERIODS; period++) {
            Stage stage = stages.stage(period);
            for (int pair = 0; pair < stage.pairs(); pair++) {
                Choice choice = model.choice(period, stages.column(period, pair / CHOICES), pair % CHOICES, true);
                assertThat(stage.isAllowed(pair)).isEqualTo(choice.isAllowed());
                if (choice.isAllowed()) {
                    assertThat(stage.cashFlow(pair)).isEqualTo(choice.cashFlow(1));
                    assertThat(stage.usage(0, pair)).isEqualTo(choice.paid());
                    assertThat(stage.usage(1, pair)).isEqualTo(choice.emissions());
                    assertThat(stages.column(period + 1, stage.next(pair))).isEqualTo(choice.next());
                }
            }
        }
    }
}
