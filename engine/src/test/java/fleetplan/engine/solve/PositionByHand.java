package fleetplan.engine.solve;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Every allowed course of one position, straight from the formulas of the method and with none of the engine's model. */
record PositionByHand(Scenario scenario, EquipmentClass equipment, FleetRow row, int horizon) {
    /** The lists are by period. An action is the name of a change, or empty for keeping; {@code with} is the class bought. */
    record Course(
            double value,
            List<String> actions,
            List<String> with,
            List<Double> paid,
            List<Double> sold,
            List<Double> tonnes) {
        Course after(double flow, double discount, Deed deed, double emitted) {
            return new Course(
                    flow + discount * value,
                    join(deed.action, actions),
                    join(deed.with, with),
                    join(deed.paid, paid),
                    join(deed.sold, sold),
                    join(emitted, tonnes));
        }

        private static <T> List<T> join(T first, List<T> rest) {
            return Stream.concat(Stream.of(first), rest.stream()).toList();
        }
    }

    private record Deed(String action, String with, double paid, double sold) {
        static final Deed KEEP = new Deed("", "", 0, 0);
    }

    private record Unit(EquipmentClass equipment, int age, double meter, int overhauls, boolean isToday) {
        int stepsOff() {
            return overhauls == 0 ? 0 : overhauls * equipment.overhaul().takesOff();
        }
    }

    List<Course> courses() {
        double meter = Objects.requireNonNullElse(row.facts().meter(), usePerStep() * row.age());
        return courses(
                1,
                row.joinsLater()
                        ? null
                        : new Unit(equipment, row.age(), meter, row.facts().overhauls(), true));
    }

    private List<Course> courses(int period, Unit unit) {
        if (period > horizon) {
            double end = unit != null && scenario.endValue() == EndValue.RESALE ? salvage(period, unit) : 0;
            return List.of(new Course(end, List.of(), List.of(), List.of(), List.of(), List.of()));
        }
        Pins pins = row.facts().pins();
        if (unit == null) {
            return Objects.equals(pins.joinsIn(), period)
                    ? taking(
                            new Deed("JOIN", "", grown(equipment, equipment.price(), period), 0),
                            period,
                            new Unit(equipment, 0, 0, 0, false))
                    : taking(Deed.KEEP, period, null);
        }
        double resale = figure(Curve.RESALE, period, unit);
        if (Objects.equals(pins.leavesIn(), period)) {
            return taking(new Deed("LEAVE", "", 0, resale), period, null);
        }
        boolean isHeld = unit.isToday
                && (period <= Objects.requireNonNullElse(pins.keepThrough(), 0)
                        || period < Objects.requireNonNullElse(pins.replaceIn(), 0));
        boolean isPinnedToGo = unit.isToday && Objects.equals(pins.replaceIn(), period);
        boolean mustGo = !isHeld && (isPinnedToGo || isAtALimit(period, unit));
        List<Course> courses = new ArrayList<>(mustGo ? List.of() : taking(Deed.KEEP, period, unit));
        if (!isHeld && !isPinnedToGo) {
            courses.addAll(overhauling(period, unit));
        }
        if (mustGo || (!isHeld && unit.age >= Objects.requireNonNullElse(unit.equipment.minAge(), 0))) {
            for (Successor option : unit.equipment.options()) {
                if ((isPinnedToGo && pins.with() != null)
                        ? pins.with().equals(option.className())
                        : isOpen(option, period)) {
                    courses.addAll(buying(option, period, resale));
                }
            }
        }
        return courses;
    }

    private List<Course> overhauling(int period, Unit unit) {
        Overhaul overhaul = unit.equipment.overhaul();
        if (overhaul == null) {
            return List.of();
        }
        int age = unit.age - unit.stepsOff();
        Unit younger = new Unit(unit.equipment, unit.age, unit.meter, unit.overhauls + 1, unit.isToday);
        if (unit.overhauls >= overhaul.times()
                || age < Objects.requireNonNullElse(overhaul.fromAge(), overhaul.takesOff())
                || isAtALimit(period, younger)) {
            return List.of();
        }
        double cost = grown(
                unit.equipment,
                overhaul.cost().get(Math.min(age, overhaul.cost().size() - 1)),
                period);
        return taking(new Deed("OVERHAUL", "", cost, 0), period, younger);
    }

    private List<Course> buying(Successor option, int period, double resale) {
        EquipmentClass bought = scenario.classes().get(scenario.classNames().indexOf(option.className()));
        double paid =
                grown(bought, Objects.requireNonNullElse(option.price(), bought.price()) + option.switchCost(), period);
        return taking(
                new Deed("REPLACE", bought.name(), paid, resale),
                period,
                new Unit(bought, option.age(), usePerStep() * option.age(), 0, false));
    }

    private boolean isOpen(Successor option, int period) {
        return period >= option.from()
                && period <= Objects.requireNonNullElse(option.until(), period)
                && (option.maxUse() == null || usePerStep() * scenario.step().perYear() <= option.maxUse());
    }

    private boolean isAtALimit(int period, Unit unit) {
        EquipmentClass its = unit.equipment;
        int age = unit.age - unit.stepsOff();
        boolean dataEnds = its.pastLastAge() == PastLastAge.REPLACE
                && age >= its.lastAge()
                && (period < horizon || scenario.endValue() == EndValue.RESALE);
        return dataEnds
                || (its.maxAge() != null && age >= its.maxAge())
                || (its.use() != null
                        && its.use().max() != null
                        && countedMeter(unit) >= its.use().max());
    }

    private List<Course> taking(Deed deed, int period, Unit working) {
        double discount = scenario.discountFactor();
        double weight = scenario.operatingAt() == OperatingAt.END ? discount : 1;
        double flow = deed.sold - deed.paid + (working == null ? 0 : weight * operating(period, working));
        double tonnes = working == null ? 0 : tonnes(period, working);
        Unit older = working == null
                ? null
                : new Unit(
                        working.equipment,
                        working.age + 1,
                        working.meter + usePerStep(),
                        working.overhauls,
                        working.isToday);
        return courses(period + 1, older).stream()
                .map(rest -> rest.after(flow, discount, deed, tonnes))
                .toList();
    }

    private double operating(int period, Unit unit) {
        Use use = unit.equipment.use();
        Energy energy = unit.equipment.energy();
        double activity =
                use == null ? 1 : 1 - use.variable() + use.variable() * usePerStep() / typicalPerStep(unit.equipment);
        double costFactor = unit.isToday ? row.facts().costFactor() : 1;
        return activity
                        * (figure(Curve.PROFIT, period, unit)
                                + figure(Curve.REVENUE, period, unit)
                                - costFactor * figure(Curve.COST, period, unit))
                - energy.cost()
                        * energyUnits()
                        * multiplier(
                                energy.costGrowth(), unit.equipment.progress().energy(), period, unit);
    }

    private double tonnes(int period, Unit unit) {
        Energy energy = unit.equipment.energy();
        return energy.emissions()
                / 1000
                * energyUnits()
                * multiplier(energy.emissionsGrowth(), unit.equipment.progress().emissions(), period, unit);
    }

    private double salvage(int period, Unit unit) {
        List<Double> salvage = unit.equipment.salvage();
        return figure(Curve.RESALE, salvage.isEmpty() ? unit.equipment.resale().values() : salvage, period, unit);
    }

    private double figure(Curve curve, int period, Unit unit) {
        ByAge byAge = unit.equipment.curves().get(curve);
        return byAge == null ? 0 : figure(curve, byAge.values(), period, unit);
    }

    private double figure(Curve curve, List<Double> values, int period, Unit unit) {
        EquipmentClass its = unit.equipment;
        int age = unit.age - unit.stepsOff();
        double wear = its.use() == null ? 0 : its.use().wear(curve);
        double place = wear == 0 ? age : (1 - wear) * age + wear * countedMeter(unit) / typicalPerStep(its);
        if (curve == Curve.RESALE || its.pastLastAge() != PastLastAge.TREND) {
            place = Math.min(place, its.lastAge());
        }
        int below = Math.min((int) place, its.lastAge() - 1);
        double amount = (below + 1 - place) * values.get(below) + (place - below) * values.get(below + 1);
        return amount
                * multiplier(its.curves().get(curve).growth(), its.progress().of(curve), period, unit);
    }

    private double multiplier(Growth growth, double progress, int period, Unit unit) {
        return growth.factor(period, scenario.step())
                * Math.pow(
                        1 + progress,
                        (period - 1.0 - unit.age) / scenario.step().perYear());
    }

    private double grown(EquipmentClass its, double amount, int period) {
        return amount * its.priceGrowth().factor(period, scenario.step());
    }

    private double countedMeter(Unit unit) {
        return Math.max(0, unit.meter - usePerStep() * unit.stepsOff());
    }

    private double energyUnits() {
        return equipment.use() == null ? 1.0 / scenario.step().perYear() : usePerStep();
    }

    private double typicalPerStep(EquipmentClass its) {
        return its.use() == null ? 0 : its.use().perYear() / scenario.step().perYear();
    }

    private double usePerStep() {
        return row.facts().use() == null
                ? typicalPerStep(equipment)
                : row.facts().use() / scenario.step().perYear();
    }
}
