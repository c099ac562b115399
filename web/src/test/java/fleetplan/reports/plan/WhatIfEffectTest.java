package fleetplan.reports.plan;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.internal.advice.QuickStart;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.text.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class WhatIfEffectTest {
    /** At 100 a new van is bought at once, and both years cost 10 + 20 to run. At 200 the old one is kept, for 80 + 90. */
    private static Scenario vanAt(double price) {
        EquipmentClass van = EquipmentClass.builder("Van", price)
                .curve(Curve.COST, ByAge.of(10, 20, 80, 90, 100))
                .curve(Curve.RESALE, ByAge.of(0, 0, 0, 0, 0))
                .fleet(List.of(new FleetRow(2, 1)))
                .build();
        return Scenario.builder("Depot", 2)
                .endValue(EndValue.RESALE)
                .classes(List.of(van))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
    }

    @Test
    void aHigherPriceThatLowersSpendingIsSaidToCostMore() {
        assertThat(effect(vanAt(100), vanAt(200)))
                .startsWith("In all, the fleet costs 40 more over the 2 years planned."
                        + " Net spending over 2 years goes from 100 to 0: 0 units are replaced instead of 1."
                        + " Running cost goes from 30 to 170,")
                .endsWith("the closing average age from 2.0 years to 4.0 years.");
    }

    @Test
    void plansOfOtherLengthsAreNotNettedAndEachFigureNamesItsOwn() {
        assertThat(effect(vanAt(100), vanAt(100).toBuilder().periods(1).build()))
                .startsWith("Net spending over 1 year goes from 100 (net spending over 2 years) to 0");
    }

    @Test
    void countingTheSameMoneyLaterIsNoSaving() {
        Scenario before = vanAt(200).toBuilder().discountRate(0.1).build();

        assertThat(effect(
                        before, before.toBuilder().operatingAt(OperatingAt.END).build()))
                .isEqualTo("The headline figures stay as they were.");
    }

    @Test
    void resaleValuesThatFollowThePriceAreOwnedUpTo() {
        Scenario before = new QuickStart("Van", 30_000, 8, List.of(2.0, 7.0), Step.YEAR, 10)
                .scenario("Vans")
                .build();
        EquipmentClass vans = before.classes().get(0);
        Scenario after = before.toBuilder()
                .classes(List.of(AssumedCurves.follow(
                        vans, vans.toBuilder().price(40_000).build(), before)))
                .build();

        assertThat(effect(before, after))
                .containsPattern(
                        "costs \\S+ more .* planned. Assumed resale values follow the price, so today's units are taken to be worth \\S+ more");
        assertThat(effect(after, before)).containsPattern("costs \\S+ less .* worth \\S+ less");
    }

    @Test
    void aHigherPriceIsNoSavingEvenWhereNothingIsBought() {
        Scenario before = new QuickStart("Van", 30_000, 8, List.of(1.0), Step.YEAR, 2)
                .scenario("Vans")
                .strategies(List.of(new Strategy.FixedAge("At life", null, null)))
                .build();
        EquipmentClass vans = before.classes().get(0);
        Scenario after = before.toBuilder()
                .classes(List.of(AssumedCurves.follow(
                        vans, vans.toBuilder().price(40_000).build(), before)))
                .build();

        assertThat(effect(before, after)).containsPattern("^In all, the fleet costs \\S+ more ");
    }

    @Test
    void noChangeIsSaidToBeNone() {
        assertThat(effect(vanAt(200), vanAt(201))).isEqualTo("The headline figures stay as they were.");
    }

    private static String effect(Scenario before, Scenario after) {
        return new WhatIfEffect(report(before), report(after)).sentences();
    }

    private static PlanReport report(Scenario scenario) {
        return PlanReport.of(
                new Wording(scenario),
                Standings.of(Solver.solve(scenario)).entries().get(0));
    }
}
