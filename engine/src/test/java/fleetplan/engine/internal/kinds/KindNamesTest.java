package fleetplan.engine.internal.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KindNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Patrol cars                   | PATROL_CAR
            POLICE MOTORCYCLE             | MOTORCYCLE
            Patrol boat                   | BOAT
            Boat trailer                  | TRAILER
            Trailer, for mower            | TRAILER
            Generator, trailer mounted    | GENERATOR
            Cargo van w/ generator        | VAN
            Truck tractor                 | TRUCK
            Fire aerial, tractor drawn    | FIRE_ENGINE
            Pumping Appliance             | FIRE_ENGINE
            Fork Lift Truck               | FORKLIFT
            Aerial lift truck             | SERVICE_TRUCK
            3/4 TON PU 4X4                | PICKUP
            Pick-up, service body         | PICKUP
            DUMP TRK                      | TRUCK
            F350 dump truck               | TRUCK
            Ford F-150                    | PICKUP
            VAN,12PSG                     | VAN
            Transit bus                   | BUS
            Ford Transit                  | VAN
            Mini bus                      | MINIBUS
            Club Car                      | UTILITY_CART
            Backhoe loader                | CONSTRUCTION_MACHINE
            Anhänger                      | TRAILER
            Автобус                       | BUS
            Трамвай                       | TRAM
            Laptop                        | COMPUTER
            """)
    void tellsTheKindFromAName(String name, EquipmentKind kind) {
        assertThat(KindNames.kindOf(name)).isEqualTo(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "Class 4", "Cargo", "Business unit", "Pump", "Floor sweeper", "Bus shelter", "Hand truck"})
    void guessesNothingFromPartOfAWordOrALookalike(String name) {
        assertThat(KindNames.kindOf(name)).isNull();
    }

    @Test
    void everyKindIsKnownByItsOwnLabel() {
        assertThat(EquipmentKind.values())
                .allSatisfy(kind -> assertThat(KindNames.kindOf(kind.label())).isEqualTo(kind));
    }
}
