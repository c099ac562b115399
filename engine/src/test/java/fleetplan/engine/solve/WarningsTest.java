package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void namesThreeClassesInFull() {
        List<EquipmentClass> classes = Stream.of("A", "B", "C")
                .map(name -> machine.toBuilder()
                        .name(name)
                        .curve(Curve.PROFIT, ByAge.of(8, 8, 8))
                        .curve(Curve.RESALE, ByAge.of(2, 2, 2))
                        .build())
                .toList();
        assertThat(Solver.solve(paper.toBuilder().classes(classes).build()).warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        dataEnds -> assertThat(dataEnds)
                                .contains("\"A\", \"B\", \"C\" are replaced only because the data ends"),
                        cutShort -> assertThat(cutShort)
                                .contains("\"A\", \"B\", \"C\" the data ends before the lowest cost"));
    }

    @Test
    void oneObservedAgeIsNotAssumed() {
        assertThat(codes(
                        machine.toBuilder().curve(Curve.RESALE, machine.resale().withObservedThrough(0))))
                .isEmpty();
    }

    @Test
    void aChoiceToReplaceAtTheLastAgeIsNotBlamedOnTheData() {
        assertThat(codes(machine.toBuilder()
                        .curve(Curve.PROFIT, ByAge.of(20, 20, 0))
                        .curve(Curve.RESALE, ByAge.of(2, 2, 2))
                        .pastLastAge(PastLastAge.REPEAT)))
                .doesNotContain(Warning.Code.DATA_ENDS);
    }

    @Test
    void aStrategyWithNoPlanRaisesNoWarning() {
        Strategy penniless = new Strategy.WithinBudget("Penniless", 8, Budget.flat(0));
        Result result =
                Solver.solve(paper.toBuilder().strategies(List.of(penniless)).build());
        assertThat(result.strategies().get(0).outcome()).isNull();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void resaleIsHeldAgainstThePriceToTheLastAgeOfTheLongestHorizon() {
        IntFunction<EquipmentClass.Builder> halvingIn = period -> machine.toBuilder()
                .curve(Curve.PROFIT, ByAge.of(8, 8, 8))
                .curve(Curve.RESALE, ByAge.of(2, 2, 7))
                .priceGrowth(new Growth.Multipliers(IntStream.rangeClosed(1, period)
                        .mapToObj(each -> each < period ? 1 : 0.5)
                        .toList()));
        assertThat(codes(halvingIn.apply(10))).contains(Warning.Code.RESALE_ABOVE_PRICE);
        assertThat(codes(halvingIn.apply(11))).doesNotContain(Warning.Code.RESALE_ABOVE_PRICE);
    }

    @ParameterizedTest
    @CsvSource({"YEAR, STEP, year 5", "QUARTER, STEP, period 5", "QUARTER, YEAR, year 2"})
    void anOverrunIsDatedInTheBudgetsOwnUnit(Step step, Budget.Per per, String when) {
        // The oldest machine is 6, so it reaches the last age, 10, in period 5.
        Budget nothing = new Budget(List.of(0.0), per, 0, Budget.Basis.NET, false);
        Scenario scenario = paper.toBuilder()
                .step(step)
                .strategies(List.of(new Strategy.OldestFirst("Oldest", null, nothing)))
                .build();
        assertThat(Solver.solve(scenario).warnings())
                .filteredOn(warning -> warning.code() == Warning.Code.OVER_BUDGET)
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("first in " + when + ",");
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
