package fleetplan.engine.cash;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class EconomicLifeTest {
    private final EquipmentClass machine = EquipmentClass.builder("Machine", 25_000)
            .curve(Curve.COST, ByAge.of(5_000, 8_000, 11_000, 14_000, 17_000, 17_000))
            .curve(Curve.RESALE, ByAge.of(25_000, 16_000, 13_000, 11_000, 10_000, 9_500))
            .build();

    @Test
    void matchesAnEngineeringEconomyExercise() {
        EconomicLife life = EconomicLife.of(cash(machine, 0.08));
        assertThat(life.levelCosts().stream().map(Math::round))
                .containsExactly(16_000L, 14_212L, 14_159L, 14_541L, 15_181L);
        assertThat(life.periods()).isEqualTo(3);
        assertThat(life.isCutShort()).isFalse();
    }

    @Test
    void leavesGrowthAndAgeLimitsOut() {
        EquipmentClass changed = machine.toBuilder()
                .priceGrowth(new Growth.Multipliers(List.of(3.0)))
                .maxAge(1)
                .build();
        assertThat(EconomicLife.of(cash(changed, 0.08))).isEqualTo(EconomicLife.of(cash(machine, 0.08)));
    }

    @Test
    void takesTheShortestOfEqualCosts() {
        EquipmentClass level = EquipmentClass.builder("Level", 0.3)
                .curve(Curve.COST, ByAge.of(0.1, 0.1, 0.1, 0.1))
                .curve(Curve.RESALE, ByAge.of(0.3, 0.2, 0.1, 0))
                .build();
        assertThat(EconomicLife.of(cash(level, 0)).periods()).isEqualTo(1);
    }

    @Test
    void theLifeOnTheBooksComesFirst() {
        assertThat(EconomicLife.dueAge(cash(machine, 0.08))).isEqualTo(3);
        assertThat(EconomicLife.dueAge(cash(machine.toBuilder().life(5).build(), 0.08)))
                .isEqualTo(5);
    }

    private static UnitCash cash(EquipmentClass equipment, double discountRate) {
        return UnitCash.of(Scenario.builder("Life", 5)
                        .discountRate(discountRate)
                        .operatingAt(OperatingAt.END)
                        .classes(List.of(equipment))
                        .strategies(List.of(new Strategy.Optimal("Optimal", null)))
                        .build())
                .get(0);
    }
}
