package fleetplan.engine.bellman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import org.junit.jupiter.api.Test;

class LongRunTableTest {
    /**
     * Each year's swap loses 1. With one reported period L is 6, and the sale for 4 falls evenly on periods 3 to 7, so
     * from period 1 a unit of age 1 is swapped four times on average. A new one earns 5 in place of its first swap.
     */
    @Test
    void aUnitIsWorthItsEarningsUntilAnEvenlyUncertainSale() {
        UnitCash cash = PlainVans.cash(EquipmentClass.builder("Press", 10)
                .curve(Curve.PROFIT, ByAge.of(5, 5))
                .curve(Curve.RESALE, ByAge.of(6, 4)));

        LongRunTable table = LongRunTable.of(cash, 1);

        assertThat(new double[] {table.opening(0), table.opening(1), table.opening(9)})
                .containsExactly(new double[] {6, 0, 0}, within(1e-12));
        assertThat(new double[] {table.closing(0), table.closing(1), table.closing(9)})
                .containsExactly(new double[] {7, 1, 1}, within(1e-12));
        assertThat(table.size()).isEqualTo(4);
    }
}
