package fleetplan.engine.internal.alternatives;

import fleetplan.engine.internal.Digits;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.Step;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** New classes that start from another's figures, all marked as assumed. They have no units, and replace like with like. */
public final class Variants {
    /** Argonne National Laboratory: an electric car's repairs over a combustion car's. */
    public static final double ELECTRIC_UPKEEP = 0.67;

    /** iSeeCars, 2025: after five years electric cars keep 41% of their price, and all cars 54%. */
    public static final double ELECTRIC_RESALE = 0.41 / 0.54;

    private static final int RESALE_GAP_YEARS = 5;
    private static final int DIGITS_KEPT = 4;
    private static final Pattern FUEL_WORD = Pattern.compile("(?i)^(diesel|petrol|gasoline)(?= )");

    private Variants() {}

    /** It keeps the same share of its price, and runs at the same cost. */
    public static EquipmentClass atPrice(EquipmentClass model, String name, double price) {
        return copy(model, name, price, 1, age -> 1).build();
    }

    public static EquipmentClass electric(EquipmentClass model, String name, double price, Energy energy, Step step) {
        double gapSteps = RESALE_GAP_YEARS * step.perYear();
        return copy(
                        model,
                        name,
                        price,
                        ELECTRIC_UPKEEP,
                        age -> StrictMath.pow(ELECTRIC_RESALE, Math.min(1, age / gapSteps)))
                .energy(growingAsIn(model, energy))
                .build();
    }

    /** What a class's electric counterpart may be called, best first: "Electric van" for "Diesel van". */
    public static List<String> electricNames(String name) {
        return Stream.of(FUEL_WORD.matcher(name).replaceFirst("Electric"), name + " (electric)")
                .filter(each -> !each.equals(name))
                .toList();
    }

    /** Energy that a class has had no figures for takes the inflation of its running cost, or else of its price. */
    static Energy growingAsIn(EquipmentClass equipment, Energy energy) {
        Energy own = equipment.energy();
        ByAge cost = equipment.curves().get(Curve.COST);
        Growth usual = cost == null ? equipment.priceGrowth() : cost.growth();
        return energy.withGrowth(own.equals(Energy.NONE) ? usual : own.costGrowth(), own.emissionsGrowth());
    }

    private static EquipmentClass.Builder copy(
            EquipmentClass model, String name, double price, double upkeep, IntToDoubleFunction valueKept) {
        IntToDoubleFunction resale = age -> price / model.price() * valueKept.applyAsDouble(age);
        Map<Curve, ByAge> curves = new EnumMap<>(Curve.class);
        model.curves().forEach((curve, byAge) -> {
            IntToDoubleFunction factor = curve == Curve.RESALE ? resale : age -> curve == Curve.COST ? upkeep : 1;
            curves.put(curve, new ByAge(scaled(byAge.values(), factor), -1, byAge.growth()));
        });
        return model.toBuilder()
                .name(name)
                .price(price)
                .curves(curves)
                .salvage(scaled(model.salvage(), resale))
                .assumed(model.life() == null ? Set.of() : Set.of(Assumed.LIFE))
                .origin(Origin.NONE)
                .aliases(List.of())
                .fleet(List.of())
                .overhaul(null)
                .replaceWith(List.of());
    }

    private static List<Double> scaled(List<Double> byAge, IntToDoubleFunction factor) {
        return IntStream.range(0, byAge.size())
                .mapToObj(age -> Digits.rounded(byAge.get(age) * factor.applyAsDouble(age), DIGITS_KEPT))
                .toList();
    }
}
