package fleetplan.engine.curves;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.Scenario;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to a class's curves that leave them all of one length, as a scenario requires. */
public final class CurveEdits {
    private CurveEdits() {}

    /** Carries every curve on to an age, each in its own way. Curves that already reach it are left alone. */
    public static EquipmentClass extend(EquipmentClass equipment, int lastAge, Function<Curve, Forecast> forecast) {
        if (lastAge >= Limits.AGES) {
            throw new InvalidScenarioException(
                    "lastAge", "Is " + lastAge + "; the limit is " + (Limits.AGES - 1) + ".");
        }
        return mapCurves(equipment, (curve, byAge) -> forecast.apply(curve).extend(byAge, curve, lastAge));
    }

    /** As {@link #extend}, but first drops the earlier forecasts. A wholly assumed curve has none to drop. */
    public static EquipmentClass forecastAfresh(
            EquipmentClass equipment, int lastAge, Function<Curve, Forecast> forecast) {
        EquipmentClass observed = mapCurves(
                equipment,
                (curve, byAge) -> cut(byAge, byAge.observedThrough() < 0 ? lastAge : byAge.observedThrough()));
        return extend(observed, Math.max(lastAge, longest(observed.curves())), forecast);
    }

    /** An age that no unit of the class reaches within any strategy's horizon, and well past its present curves. */
    public static int ampleLastAge(EquipmentClass equipment, Scenario scenario) {
        int horizon = scenario.longestHorizon();
        int oldest = equipment.fleet().stream()
                .filter(row -> row.count() > 0)
                .mapToInt(FleetRow::age)
                .reduce(0, Math::max);
        int further = equipment.lastAge() + Math.max(2, equipment.lastAge() / 4);
        return Math.min(Limits.AGES - 1, Math.max(further, oldest + horizon));
    }

    /**
     * Puts in new values for some curves, each under the growth of the curve that it replaces. Profit displaces cost
     * and revenue, and they displace it. Curves that are then too short for the others, for the class's life and age
     * limit or for a strategy's fixed age get the suggested forecast.
     */
    public static EquipmentClass replace(EquipmentClass equipment, Map<Curve, ByAge> given, Scenario scenario) {
        Map<Curve, ByAge> curves = new EnumMap<>(equipment.curves());
        if (given.containsKey(Curve.PROFIT)) {
            curves.keySet().retainAll(Set.of(Curve.RESALE, Curve.PROFIT));
        } else if (given.containsKey(Curve.COST) || given.containsKey(Curve.REVENUE)) {
            curves.remove(Curve.PROFIT);
        }
        given.forEach((curve, byAge) -> curves.merge(curve, byAge, (old, fresh) -> fresh.withGrowth(old.growth())));
        int lastAge = Stream.of(longest(curves), equipment.life(), equipment.maxAge(), oldestFixedAge(scenario))
                .filter(Objects::nonNull)
                .reduce(1, Math::max);
        Set<Curve> edited = equipment.curves().keySet().stream()
                .filter(curve -> !curves.containsKey(curve)
                        || (given.containsKey(curve)
                                && !Objects.equals(
                                        curves.get(curve), equipment.curves().get(curve))))
                .collect(Collectors.toSet());
        return extend(
                equipment.toBuilder()
                        .curves(curves)
                        .origin(equipment.origin().afterEditOf(edited))
                        .build(),
                lastAge,
                curve -> Forecast.Trend.SUGGESTED);
    }

    /**
     * The class with starter curves for a price and a life in place of its own. A class that had no cost curve to
     * take growth from has its costs grow as its price does.
     */
    public static EquipmentClass restart(EquipmentClass equipment, double price, int life, Scenario scenario) {
        EquipmentClass starter = StarterCurves.remake(equipment, price, life, StarterTerms.of(scenario));
        EquipmentClass growing = mapCurves(starter, (curve, byAge) -> {
            ByAge old = equipment.curves().get(curve);
            return byAge.withGrowth(old == null ? equipment.priceGrowth() : old.growth());
        });
        EquipmentClass restarted = equipment.toBuilder()
                .price(price)
                .life(life)
                .curves(growing.curves())
                .pastLastAge(starter.pastLastAge())
                .assumed(equipment.assumed().stream()
                        .filter(figure -> switch (figure) {
                            case PRICE -> price == equipment.price();
                            case LIFE -> Objects.equals(life, equipment.life());
                            case AGE -> true;
                        })
                        .collect(Collectors.toSet()))
                .build();
        Origin origin = AssumedCurves.sourcesOf(restarted.assumed(), equipment.origin())
                .withFollows(starter.origin().follows())
                .withCosts(null);
        return replace(restarted.toBuilder().origin(origin).build(), Map.of(), scenario);
    }

    /** The age that the curves of every class must reach for the scenario's fixed-age strategies; 0 without any. */
    static int oldestFixedAge(Scenario scenario) {
        return scenario.strategies().stream()
                .mapToInt(strategy -> strategy.fixedAge().orElse(0))
                .reduce(0, Math::max);
    }

    private static int longest(Map<Curve, ByAge> curves) {
        return curves.values().stream().mapToInt(ByAge::lastAge).reduce(0, Math::max);
    }

    private static ByAge cut(ByAge byAge, int lastAge) {
        return new ByAge(
                byAge.values().subList(0, Math.min(lastAge, byAge.lastAge()) + 1),
                byAge.observedThrough(),
                byAge.growth());
    }

    private static EquipmentClass mapCurves(EquipmentClass equipment, BiFunction<Curve, ByAge, ByAge> change) {
        Map<Curve, ByAge> curves = new EnumMap<>(equipment.curves());
        curves.replaceAll(change);
        return equipment.toBuilder().curves(curves).build();
    }
}
