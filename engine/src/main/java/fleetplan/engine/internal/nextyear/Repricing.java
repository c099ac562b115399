package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.Digits;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Successor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** Gives every amount of a class a year's growth and progress, so that it is in the money of the new period 1. */
final class Repricing {
    /** Enough to leave every plan as it is, and few enough that 40,000 times 1.03 reads 41,200. */
    private static final int DIGITS = 14;

    private static final double WHOLE_FROM = 1_000;
    private static final int READABLE_DIGITS = 4;

    private final Step step;
    private final DoubleUnaryOperator rounding;
    private final Map<String, EquipmentClass> before;

    private Repricing(Scenario scenario, DoubleUnaryOperator rounding) {
        this.rounding = rounding;
        step = scenario.step();
        before = scenario.classes().stream().collect(Collectors.toMap(EquipmentClass::name, each -> each));
    }

    /** {@code shifted} holds the scenario's classes, with their multipliers already moved up by a year. */
    static List<EquipmentClass> of(Scenario scenario, List<EquipmentClass> shifted, DoubleUnaryOperator rounding) {
        return shifted.stream().map(new Repricing(scenario, rounding)::repriced).toList();
    }

    static double times(double amount, double factor) {
        return factor == 1 ? amount : tidy(amount * factor);
    }

    static double tidy(double amount) {
        return Digits.rounded(amount, DIGITS);
    }

    /** To whole money, or to four digits where that is finer. */
    static double readable(double amount) {
        return Math.abs(amount) < WHOLE_FROM ? Digits.rounded(amount, READABLE_DIGITS) : Math.rint(amount);
    }

    private double grown(double amount, double factor) {
        return factor == 1 ? amount : rounding.applyAsDouble(times(amount, factor));
    }

    private List<Double> grown(List<Double> amounts, double factor) {
        return amounts.stream().map(amount -> grown(amount, factor)).toList();
    }

    private EquipmentClass repriced(EquipmentClass shifted) {
        EquipmentClass old = classBefore(shifted.name());
        double price = overTheYear(old.priceGrowth());
        Overhaul overhaul = shifted.overhaul();
        EquipmentClass.Builder repriced = shifted.toBuilder()
                .price(grown(shifted.price(), price))
                .priceGrowth(rebased(shifted.priceGrowth(), price))
                .salvage(grown(shifted.salvage(), overTheYear(old.resale().growth())))
                .energy(energy(old, shifted.energy()))
                .overhaul(
                        overhaul == null
                                ? null
                                : new Overhaul(
                                        grown(overhaul.cost(), price),
                                        overhaul.takesOff(),
                                        overhaul.fromAge(),
                                        overhaul.times()))
                .replaceWith(shifted.replaceWith().stream().map(this::option).toList());
        shifted.curves().forEach((curve, byAge) -> repriced.curve(curve, curve(old, curve, byAge)));
        return repriced.build();
    }

    private ByAge curve(EquipmentClass old, Curve curve, ByAge shifted) {
        double growth =
                overTheYear(Objects.requireNonNull(old.curves().get(curve)).growth());
        return new ByAge(
                grown(shifted.values(), growth * (1 + old.progress().of(curve))),
                shifted.observedThrough(),
                rebased(shifted.growth(), growth));
    }

    private Energy energy(EquipmentClass old, Energy shifted) {
        double cost = overTheYear(old.energy().costGrowth());
        double emissions = overTheYear(old.energy().emissionsGrowth());
        return new Energy(
                grown(shifted.cost(), cost * (1 + old.progress().energy())),
                grown(shifted.emissions(), emissions * (1 + old.progress().emissions())),
                rebased(shifted.costGrowth(), cost),
                rebased(shifted.emissionsGrowth(), emissions));
    }

    private Successor option(Successor option) {
        double growth = overTheYear(classBefore(option.className()).priceGrowth());
        return new Successor(
                option.className(),
                option.age(),
                option.price() == null ? null : grown(option.price(), growth),
                grown(option.switchCost(), growth),
                option.from(),
                option.until(),
                option.maxUse());
    }

    /** Multipliers that are not above 0 cannot be divided out, so they go on applying to the old amounts. */
    private double overTheYear(Growth growth) {
        double first = growth.factor(1, step);
        double later = growth.factor(step.perYear() + 1, step);
        return first > 0 && later > 0 ? later / first : 1;
    }

    private static Growth rebased(Growth shifted, double takenIntoAmounts) {
        return shifted instanceof Growth.Multipliers listed
                ? new Growth.Multipliers(times(listed.byPeriod(), 1 / takenIntoAmounts))
                : shifted;
    }

    private static List<Double> times(List<Double> amounts, double factor) {
        return amounts.stream().map(amount -> times(amount, factor)).toList();
    }

    private EquipmentClass classBefore(String name) {
        return Objects.requireNonNull(before.get(name));
    }
}
