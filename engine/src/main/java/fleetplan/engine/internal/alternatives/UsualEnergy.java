package fleetplan.engine.internal.alternatives;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.internal.kinds.KindNames;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.Optional;

/**
 * Round figures for a kind of road vehicle, to show what size of number a form asks for. They are illustrative, have no
 * source, and never enter a scenario.
 */
public record UsualEnergy(EquipmentKind kind, double milesPerUsGallon, double kwhPer100Miles) {

    /** Empty unless all the classes are of one kind that has figures. */
    public static Optional<UsualEnergy> of(List<EquipmentClass> classes) {
        List<Optional<EquipmentKind>> kinds =
                classes.stream().map(UsualEnergy::kindOf).distinct().toList();
        return kinds.size() == 1 ? kinds.get(0).flatMap(UsualEnergy::of) : Optional.empty();
    }

    /** The fuel or the electricity in a measure; empty for a measure by the hour. */
    public Optional<Double> in(Economy economy) {
        if (!economy.suits(Use.Unit.MILES)) {
            return Optional.empty();
        }
        return Optional.of(
                economy.isElectric()
                        ? economy.restate(kwhPer100Miles, Economy.KWH_PER_100_MILES)
                        : economy.restate(milesPerUsGallon, Economy.MILES_PER_US_GALLON));
    }

    /** What most of the units burn: by their listed fuel, or else their class's name, or else its kind. */
    public static Fuel likeliestFuel(List<EquipmentClass> classes, boolean isInUnitedStates) {
        long petrolLead = 0;
        for (EquipmentClass each : classes) {
            long listedLead =
                    each.fleet().stream().mapToLong(UsualEnergy::petrolLead).sum();
            Fuel fuel = listedLead != 0
                    ? (listedLead > 0 ? Fuel.PETROL : Fuel.DIESEL)
                    : Fuel.namedIn(each.name())
                            .or(() -> kindOf(each).map(kind -> fuelOf(kind, isInUnitedStates)))
                            .orElse(Fuel.DIESEL);
            petrolLead += (fuel == Fuel.PETROL ? 1 : -1) * Math.max(1L, each.units());
        }
        return petrolLead > 0 ? Fuel.PETROL : Fuel.DIESEL;
    }

    private static long petrolLead(FleetRow row) {
        return Optional.ofNullable(row.facts().fuel())
                .flatMap(Fuel::namedIn)
                .map(fuel -> fuel == Fuel.PETROL ? row.count() : -row.count())
                .orElse(0);
    }

    private static Optional<EquipmentKind> kindOf(EquipmentClass equipment) {
        return Optional.ofNullable(equipment.origin().kind())
                .or(() -> Optional.ofNullable(KindNames.kindOf(equipment.name())));
    }

    private static Fuel fuelOf(EquipmentKind kind, boolean isInUnitedStates) {
        return switch (kind) {
            case CAR, SUV, PATROL_CAR, MOTORCYCLE, UTILITY_CART, MOWER -> Fuel.PETROL;
            case VAN, PICKUP, MINIBUS -> isInUnitedStates ? Fuel.PETROL : Fuel.DIESEL;
            default -> Fuel.DIESEL;
        };
    }

    private static Optional<UsualEnergy> of(EquipmentKind kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case CAR -> new UsualEnergy(kind, 30, 30);
                    case SUV -> new UsualEnergy(kind, 22, 35);
                    case PATROL_CAR -> new UsualEnergy(kind, 15, 40);
                    case VAN, PICKUP -> new UsualEnergy(kind, 17, 50);
                    case MINIBUS -> new UsualEnergy(kind, 10, 80);
                    case TRUCK, SERVICE_TRUCK -> new UsualEnergy(kind, 8, 150);
                    case BUS -> new UsualEnergy(kind, 5, 200);
                    case REFUSE_TRUCK -> new UsualEnergy(kind, 3, 300);
                    default -> null;
                });
    }
}
