package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.FleetRow;
import java.util.List;
import org.junit.jupiter.api.Test;

class RewardTest {
    @Test
    void aChoiceMayUseExactlyTheMaximumAndNoMore() {
        ClassModel model = PlainVans.cash(PlainVans.van("Van", 1, 2, 3, 4).fleet(List.of(new FleetRow(1, 1))))
                .model();
        Stage stage = Stage.Store.ofOnePeriod(model, new Horizon(1, EndValue.NONE), List.of(Resource.NET_SPENDING))
                .tabulate(1, model.columns(1));
        int replacing = model.column(model.stateOfRow(0)) * model.choices() + 1;

        // It pays 10, sells for 6 and runs a new van for 1. The 4 that it spends is charged at a half.
        assertThat(Reward.CASH_FLOW.charging(0, 0.5, 4).of(stage, replacing)).isEqualTo(-7);
        assertThat(Reward.CASH_FLOW.charging(0, 0.5, 3.99).of(stage, replacing)).isEqualTo(BackwardInduction.RULED_OUT);
    }
}
