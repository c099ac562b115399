package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a class's starter curves in line with its price and life, until the user edits them. */
@Internal
public final class AssumedCurves {
    /** More than rounding moves a starter curve's figure, as a share of the price. */
    private static final double ROUNDING = 0.006;

    private AssumedCurves() {}

    /**
     * Completes an edit of a class. A price, life or curve that was changed stops counting as assumed, and the curves
     * that still follow are made again. A price or life that gives no curves is left for the scenario to judge.
     */
    public static EquipmentClass follow(EquipmentClass before, EquipmentClass edited, Scenario scenario) {
        EquipmentClass marked = withEditsMarked(before, edited);
        Set<Curve> curves = new HashSet<>(following(before, scenario.step()));
        curves.retainAll(marked.origin().follows());
        Integer life = edited.life();
        boolean isSame = edited.price() == before.price() && Objects.equals(life, before.life());
        if (isSame || life == null || curves.isEmpty() || !isWhole(edited)) {
            return marked;
        }
        try {
            return remade(marked, life, curves, scenario);
        } catch (InvalidScenarioException noSuchCurves) {
            return marked;
        }
    }

    /** The curves that are marked as following, but for any that was changed in the document itself. */
    public static Set<Curve> following(EquipmentClass equipment, Step step) {
        return equipment.origin().follows().stream()
                .filter(curve -> hasStarterShape(equipment, curve, step))
                .collect(Collectors.toSet());
    }

    /** Carries every curve on to an age. An assumed resale value goes on by its formula, so that it still follows. */
    static EquipmentClass extend(EquipmentClass equipment, int lastAge, Step step) {
        EquipmentClass extended = CurveEdits.extend(equipment, lastAge, curve -> Forecast.Trend.SUGGESTED);
        IntToDoubleFunction formula = starterShape(equipment, Curve.RESALE, step);
        if (formula == null || !following(equipment, step).contains(Curve.RESALE)) {
            return extended;
        }
        ByAge resale = equipment.resale();
        List<Double> values = IntStream.rangeClosed(0, extended.lastAge())
                .mapToObj(age -> age <= resale.lastAge()
                        ? resale.values().get(age)
                        : Math.min(
                                resale.values().get(resale.lastAge()), Rounding.readable(formula.applyAsDouble(age))))
                .toList();
        return extended.toBuilder()
                .curve(Curve.RESALE, new ByAge(values, -1, resale.growth()))
                .build();
    }

    private static EquipmentClass withEditsMarked(EquipmentClass before, EquipmentClass edited) {
        Set<Assumed> assumed = new HashSet<>(edited.assumed());
        if (edited.price() != before.price()) {
            assumed.remove(Assumed.PRICE);
        }
        if (!Objects.equals(edited.life(), before.life())) {
            assumed.remove(Assumed.LIFE);
        }
        Origin origin = edited.origin()
                .afterEditOf(Stream.of(Curve.values())
                        .filter(curve -> !valuesOf(before, curve).equals(valuesOf(edited, curve)))
                        .collect(Collectors.toSet()));
        return edited.toBuilder()
                .assumed(assumed)
                .origin(sourcesOf(assumed, origin))
                .minAge(minAge(before, edited))
                .build();
    }

    /** The youngest age to replace that came with learned costs stays in proportion to the life. */
    private static @Nullable Integer minAge(EquipmentClass before, EquipmentClass edited) {
        Integer was = before.life();
        Integer life = edited.life();
        if (before.origin().costs() == null || was == null || life == null || life < 1) {
            return edited.minAge();
        }
        Integer given = LearnedCurves.minAgeFor(was);
        return given.equals(before.minAge()) && given.equals(edited.minAge())
                ? Integer.valueOf(LearnedCurves.minAgeFor(life))
                : edited.minAge();
    }

    /** Without the sources of figures that are no longer assumed. */
    static Origin sourcesOf(Set<Assumed> assumed, Origin origin) {
        return origin.withSources(
                assumed.contains(Assumed.PRICE) ? origin.price() : null,
                assumed.contains(Assumed.LIFE) ? origin.life() : null);
    }

    private static EquipmentClass remade(EquipmentClass equipment, int life, Set<Curve> curves, Scenario scenario) {
        int ownLastAge = curves.containsAll(equipment.curves().keySet()) ? 0 : equipment.lastAge();
        EquipmentClass starter = StarterCurves.remake(
                equipment,
                equipment.price(),
                life,
                StarterTerms.of(scenario)
                        .netOf(equipment.priceGrowth())
                        .reaching(ownLastAge)
                        .reachingPast(
                                equipment.fleet().stream()
                                        .mapToInt(FleetRow::age)
                                        .max()
                                        .orElse(0),
                                life));
        Map<Curve, ByAge> all = new EnumMap<>(equipment.curves());
        all.replaceAll((curve, own) -> curves.contains(curve) && own.observedThrough() < 0
                ? ByAge.of(valuesOf(starter, curve)).withObservedThrough(-1).withGrowth(own.growth())
                : own);
        return CurveEdits.extend(
                equipment.toBuilder().curves(all).build(), starter.lastAge(), curve -> Forecast.Trend.SUGGESTED);
    }

    private static boolean hasStarterShape(EquipmentClass equipment, Curve curve, Step step) {
        ByAge byAge = equipment.curves().get(curve);
        IntToDoubleFunction expected = starterShape(equipment, curve, step);
        return byAge != null
                && expected != null
                && byAge.observedThrough() < 0
                && IntStream.rangeClosed(0, byAge.lastAge())
                        .allMatch(age -> Math.abs(byAge.values().get(age) - expected.applyAsDouble(age))
                                <= ROUNDING * equipment.price());
    }

    /** Cost may rise at any pace, since that depends on the discount rate of the day when it was made. */
    private static @Nullable IntToDoubleFunction starterShape(EquipmentClass equipment, Curve curve, Step step) {
        Integer life = equipment.life();
        List<Double> values = valuesOf(equipment, curve);
        if (life == null || values.size() < 2) {
            return null;
        }
        double first = equipment.price() * StarterCurves.YEARLY_COST_WHEN_NEW / step.perYear();
        double rise = (values.get(values.size() - 1) - first) / (values.size() - 1);
        return switch (curve) {
            case RESALE ->
                age -> equipment.price()
                        * StarterCurves.resaleShare(equipment.origin().kind(), life, step, age);
            case COST -> age -> first + rise * age;
            case PROFIT, REVENUE -> null;
        };
    }

    private static boolean isWhole(EquipmentClass equipment) {
        int ages = valuesOf(equipment, Curve.RESALE).size();
        return ages >= 2
                && equipment.curves().values().stream()
                        .allMatch(curve -> curve.values().size() == ages);
    }

    private static List<Double> valuesOf(EquipmentClass equipment, Curve curve) {
        ByAge byAge = equipment.curves().get(curve);
        return byAge == null ? List.of() : byAge.values();
    }
}
