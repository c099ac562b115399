package fleetplan.engine.internal.alternatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.fixtures.DieselVans;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsualEnergyTest {
    @ParameterizedTest
    @CsvSource({
        "Sedan, , false, PETROL",
        "Sedan, Diesel, true, DIESEL",
        "Van, , true, PETROL",
        "Van, , false, DIESEL",
        "Diesel van, , true, DIESEL",
        "Refuse truck, , true, DIESEL",
        "Refuse truck, UNLEADED, true, PETROL",
        "Sedan, Hydrogen, true, PETROL",
        "Widget, , true, DIESEL"
    })
    void theFuelIsThatListedOrElseThatOfTheNameOrKind(
            String name, @Nullable String listed, boolean isInUnitedStates, Fuel fuel) {
        assertThat(UsualEnergy.likeliestFuel(List.of(equipment(name, 3, listed)), isInUnitedStates))
                .isEqualTo(fuel);
    }

    @Test
    void severalClassesTakeTheFuelOfMostUnitsAndAnExampleOnlyIfAlike() {
        List<EquipmentClass> mixed = List.of(equipment("Bus", 2, null), equipment("Car", 9, null));

        assertThat(UsualEnergy.likeliestFuel(mixed, true)).isEqualTo(Fuel.PETROL);
        assertThat(UsualEnergy.of(mixed)).isEmpty();
    }

    @Test
    void anExampleIsRestatedInEachMeasureOfDistance() {
        UsualEnergy car = UsualEnergy.of(List.of(equipment("Car", 1, null))).orElseThrow();

        assertThat(car.in(Economy.MILES_PER_UK_GALLON).orElseThrow()).isCloseTo(36.03, within(0.01));
        assertThat(car.in(Economy.LITRES_PER_100_KM).orElseThrow()).isCloseTo(7.84, within(0.01));
        assertThat(car.in(Economy.KWH_PER_100_KM).orElseThrow()).isCloseTo(18.64, within(0.01));
        assertThat(car.in(Economy.LITRES_PER_HOUR)).isEmpty();
    }

    private static EquipmentClass equipment(String name, int units, @Nullable String fuel) {
        return DieselVans.ELECTRIC.toBuilder()
                .name(name)
                .fleet(List.of(new FleetRow(1, units, null, RowFacts.NONE.withFuel(fuel))))
                .build();
    }
}
