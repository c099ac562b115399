package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolvedClassTest {
    private final UnitCash cash =
            PlainVans.cash(PlainVans.van("Van", 1, 2, 3, 4).fleet(List.of(new FleetRow(1, 1))));
    private final SolvedClass solved = new SolvedClass(LongRunTable.of(cash, 4));

    @Test
    void aCourseIsRecalledUnderAnyNameAndOutlastsTheMakingOfAnother() {
        Trajectory atTwo = follow("At two", 2);
        Trajectory atThree = follow("At three", 3);

        assertThat(follow("Renamed", 2).steps()).isSameAs(atTwo.steps());
        // The van of 1 runs for 2, is replaced for 10 - 4, runs for 1 and 2, and is replaced again to run for 1.
        assertThat(atTwo.objective(EndValue.NONE)).isEqualTo(-18);
        // It runs for 2 and 3, is replaced for 10 - 2, and runs for 1 and 2.
        assertThat(atThree.objective(EndValue.NONE)).isEqualTo(-16);
    }

    private Trajectory follow(String name, int age) {
        return solved.recallOrFollow(
                cash.model(), new Strategy.FixedAge(name, null, age), new Horizon(4, EndValue.NONE));
    }
}
