package fleetplan.engine.register;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssumedAgesTest {
    private static final UnitRecord VANS = new UnitRecord("Van", 3, 9, null, 100, 8);
    private static final UnitRecord BUS = new UnitRecord("Bus", 7, 1, null, 100, 8);
    private static final UnitRecord UNDATED_BUS =
            new MedianAges(List.of(VANS, BUS)).givenTo(new UnitRecord("bus", 0, 1, null, 0, 0));

    private static RegisterImport register(UnitRecord... records) {
        return new RegisterImport(Grouping.NONE.classes(List.of(records)), YearMonth.of(2027, 1), null, 10);
    }

    @Test
    void marksAClassUntilANewerRegisterGivesItsAges() {
        Scenario scenario = register(VANS, BUS, UNDATED_BUS).create("Fleet", Step.YEAR);

        assertThat(UNDATED_BUS.age()).isEqualTo(7);
        assertThat(scenario.classes().get(0).assumed()).isEmpty();
        assertThat(scenario.classes().get(1).assumed()).containsExactly(Assumed.AGE);
        assertThat(ClassMerges.merge(scenario, Map.of("Bus", "Van"))
                        .classes()
                        .get(0)
                        .assumed())
                .containsExactly(Assumed.AGE);
        assertThat(register(VANS, BUS).update(scenario).classes().get(1).assumed())
                .isEmpty();
        assertThat(register(VANS).update(scenario).classes().get(1).assumed()).isEmpty();
    }
}
