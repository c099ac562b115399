package fleetplan.engine.cash;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitCashTest {
    private final EquipmentClass van = EquipmentClass.builder("Van", 100)
            .priceGrowth(new Growth.Rate(1))
            .curve(Curve.RESALE, ByAge.of(80, 60, 40).withObservedThrough(1))
            .curve(Curve.REVENUE, ByAge.of(50, 40, 30).withObservedThrough(0))
            .curve(Curve.COST, ByAge.of(5, 10, 20))
            .build();
    private final UnitCash cash = UnitCash.of(Scenario.builder("Vans", 3)
                    .classes(List.of(van))
                    .strategies(List.of(new Strategy.Optimal("Best", null)))
                    .build())
            .get(0);

    @Test
    void aMoveStartsInItsPeriodAndTouchesOnlyItsForecast() {
        assertThat(amounts(cash.scaled(Driver.PRICE, 3, 2), 1, 1)).containsExactly(100, 60, 30);
        assertThat(amounts(cash.scaled(Driver.PRICE, 3, 2), 2, 1)).containsExactly(600, 60, 30);
        assertThat(amounts(cash.scaled(Driver.RESALE, 3, 2), 2, 1)).containsExactly(200, 180, 30);
        assertThat(amounts(cash.scaled(Driver.RUNNING, 3, 2), 2, 1)).containsExactly(200, 60, 90);
    }

    @Test
    void eachCurveIsUnobservedPastItsOwnAge() {
        assertThat(amounts(cash.scaledWhereUnobserved(Driver.RESALE, 3), 1, 1)).containsExactly(100, 60, 30);
        assertThat(amounts(cash.scaledWhereUnobserved(Driver.RESALE, 3), 1, 2)).containsExactly(100, 120, 10);
        assertThat(amounts(cash.scaledWhereUnobserved(Driver.RUNNING, 3), 1, 0)).containsExactly(100, 80, 45);
        assertThat(amounts(cash.scaledWhereUnobserved(Driver.RUNNING, 3), 1, 2)).containsExactly(100, 40, 70);
    }

    @Test
    void anotherPriceGrowsAlikeAndLeavesResaleAlone() {
        assertThat(amounts(cash.atPrice(150), 1, 1)).containsExactly(150, 60, 30);
        assertThat(amounts(cash.atPrice(150), 3, 1)).containsExactly(600, 60, 30);
    }

    @Test
    void amountsTieWithinABillionthOfTheLargestOfThemAndThePrice() {
        assertThat(Tolerance.equal(0, 0, 0)).isTrue();
        assertThat(Tolerance.equal(-1e9, -1e9 + 0.9, 1)).isTrue();
        assertThat(Tolerance.equal(-1e9, -1e9 + 1.1, 1)).isFalse();
        assertThat(Tolerance.exceeds(0.9, 0, 1e9)).isFalse();
        assertThat(Tolerance.exceeds(1.1, 0, 1e9)).isTrue();
    }

    @Test
    void levelCostsSetRevenueAgainstCost() {
        // One year: 100 - 45 - 60. Two years: (100 - 45 - 30 - 40) / 2.
        assertThat(EconomicLife.of(cash).levelCosts()).containsExactly(-5.0, -7.5);
    }

    private static double[] amounts(UnitCash unit, int period, int age) {
        return new double[] {unit.price(period), unit.resale(period, age), unit.operating(period, age)};
    }
}
