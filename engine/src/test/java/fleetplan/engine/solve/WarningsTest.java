package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);

    @Test
    void thePaperExampleNeedsNone() {
        assertThat(Solver.solve(paper).warnings()).isEmpty();
    }

    @Test
    void saysWhenUnitsGoOnlyBecauseTheDataEnds() {
        EquipmentClass.Builder ageless =
                machine.toBuilder().curve(Curve.PROFIT, ByAge.of(8, 8, 8)).curve(Curve.RESALE, ByAge.of(2, 2, 2));
        assertThat(codes(ageless)).containsExactly(Warning.Code.DATA_ENDS, Warning.Code.LIFE_CUT_SHORT);
        assertThat(codes(ageless.pastLastAge(PastLastAge.REPEAT))).doesNotContain(Warning.Code.DATA_ENDS);
        assertThat(codes(ageless.pastLastAge(PastLastAge.REPLACE).maxAge(2))).doesNotContain(Warning.Code.DATA_ENDS);
    }

    @Test
    void saysWhenAUsedUnitSellsForThePriceOfANewOne() {
        assertThat(codes(machine.toBuilder().price(8))).contains(Warning.Code.RESALE_ABOVE_PRICE);
        assertThat(codes(machine.toBuilder().price(8.01))).doesNotContain(Warning.Code.RESALE_ABOVE_PRICE);
        assertThat(codes(machine.toBuilder().priceGrowth(new Growth.Rate(-0.1))))
                .contains(Warning.Code.RESALE_ABOVE_PRICE);
    }

    @Test
    void namesAFewOfManyAssumedClasses() {
        List<EquipmentClass> classes = Stream.of("A", "B", "C", "D", "E")
                .map(name -> machine.toBuilder()
                        .name(name)
                        .assumed(Set.of(Assumed.LIFE))
                        .build())
                .toList();
        Warning warning = Solver.solve(paper.toBuilder().classes(classes).build())
                .warnings()
                .get(0);
        assertThat(warning.message()).contains("\"A\", \"B\", \"C\" and 2 more rest on assumed");
        assertThat(warning.classes()).hasSize(5);
        assertThat(codes(
                        machine.toBuilder().curve(Curve.RESALE, machine.resale().withObservedThrough(-1))))
                .containsExactly(Warning.Code.ASSUMED);
    }

    private List<Warning.Code> codes(EquipmentClass.Builder equipment) {
        return Solver.solve(
                        paper.toBuilder().classes(List.of(equipment.build())).build())
                .warnings()
                .stream()
                .map(Warning::code)
                .toList();
    }
}
