package fleetplan.engine.scenario;

import static fleetplan.engine.scenario.PaperVariants.copies;
import static fleetplan.engine.scenario.PaperVariants.ofAges;
import static fleetplan.engine.scenario.PaperVariants.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fleetplan.engine.examples.PaperExample;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioChecksTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);

    @Test
    void reportsEveryFaultAtOnceWithItsField() {
        EquipmentClass broken = machine.toBuilder()
                .price(0)
                .priceGrowth(new Growth.Multipliers(List.of(1.0, 0.0)))
                .curve(Curve.COST, new ByAge(List.of(1.0, Double.NaN), 2, new Growth.Rate(-1)))
                .maxAge(11)
                .life(0)
                .fleet(List.of(new FleetRow(-1, -1)))
                .build();
        Scenario.Builder scenario = paper.toBuilder()
                .name(" ")
                .discountRate(-1)
                .classes(List.of(broken, machine))
                .strategies(List.of(
                        new Strategy.Optimal("A", 5),
                        new Strategy.FixedAge("A", 601, 11),
                        new Strategy.OldestFirst(
                                "B",
                                null,
                                new Budget(List.of(1.0, 2e15), Budget.Per.STEP, 0.1, Budget.Basis.NET, false))));
        assertThat(faults(scenario).stream().map(Fault::field))
                .containsExactlyInAnyOrder(
                        "name",
                        "discountRate",
                        "classes[1].name",
                        "classes[0].price",
                        "classes[0].growth.price.multipliers[1]",
                        "classes[0].profit",
                        "classes[0].cost",
                        "classes[0].cost[1]",
                        "classes[0].observedThrough.cost",
                        "classes[0].growth.cost",
                        "classes[0].maxAge",
                        "classes[0].life",
                        "classes[0].fleet[0].age",
                        "classes[0].fleet[0].count",
                        "strategies[0].horizon",
                        "strategies[1].name",
                        "strategies[1].horizon",
                        "strategies[1].age",
                        "strategies[2].budget[1]",
                        "strategies[2].budgetGrowth");
    }

    @Test
    void anAgePastTheCurvesSaysToExtendThem() {
        assertThat(faults(with(machine.toBuilder().life(11))).get(0).message()).contains("Extend the curves to age 11");
        assertThat(with(machine.toBuilder().life(10).maxAge(1)).build().units()).isEqualTo(6);
    }

    @Test
    void aClassNeedsCurvesAndAScenarioNeedsClassesAndStrategies() {
        assertThat(faults(with(EquipmentClass.builder("Bare", 1))).stream().map(Fault::field))
                .containsExactly("classes[0].resale", "classes[0].profit");
        assertThat(faults(Scenario.builder("Bare", 0)).stream().map(Fault::field))
                .containsExactly("periods", "classes", "strategies");
    }

    @Test
    void eachLimitIsNamed() {
        assertRefused(paper.toBuilder().classes(copies(machine, 2_001)), "limit is 2,000");
        assertRefused(paper.toBuilder().periods(601), "limit is 600");
        assertRefused(
                paper.toBuilder()
                        .strategies(IntStream.range(0, 21)
                                .<Strategy>mapToObj(i -> new Strategy.Optimal("S" + i, null))
                                .toList()),
                "limit is 20");
        assertRefused(
                with(machine.toBuilder().fleet(List.of(new FleetRow(1, 10_000_000), new FleetRow(2, 1)))),
                "limit is 10,000,000");
        assertRefused(with(ofAges(601)), "limit is 600");
        assertRefused(paper.toBuilder().classes(copies(ofAges(600).build(), 11)), "limit is 20,000,000");
        assertThat(paper.toBuilder()
                        .classes(copies(ofAges(600).build(), 10))
                        .build()
                        .classes())
                .hasSize(10);
    }

    @Test
    void ratesThatWouldOverflowAreRefused() {
        assertRefused(with(ofAges(600).priceGrowth(new Growth.Rate(0.5))), "too large");
        assertRefused(with(ofAges(600)).discountRate(-0.5), "too large");
    }

    @Test
    void aScenarioIsCostOnlyIfNoClassEarnsAnything() {
        Map<Curve, ByAge> costs = Map.of(Curve.RESALE, machine.resale(), Curve.COST, machine.resale());

        assertThat(with(machine.toBuilder().curves(costs)).build().isCostOnly()).isTrue();
        assertThat(with(machine.toBuilder().curves(costs).curve(Curve.REVENUE, machine.resale()))
                        .build()
                        .isCostOnly())
                .isFalse();
        assertThat(paper.isCostOnly()).isFalse();
    }

    private static void assertRefused(Scenario.Builder scenario, String cause) {
        assertThatThrownBy(scenario::build)
                .isInstanceOf(InvalidScenarioException.class)
                .hasMessageContaining(cause);
    }

    private static List<Fault> faults(Scenario.Builder scenario) {
        return assertThrows(InvalidScenarioException.class, scenario::build).faults();
    }
}
