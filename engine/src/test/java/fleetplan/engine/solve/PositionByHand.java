package fleetplan.engine.solve;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Every allowed course of one position, straight from the formulas of the method and with none of the engine's model. */
record PositionByHand(Scenario scenario, EquipmentClass equipment, FleetRow row, int horizon) {
    /** The lists are by period. An action is the name of a change, or empty for keeping. */
    record Course(double value, List<String> actions, List<Double> paid, List<Double> sold) {
        Course after(double flow, double discount, String action, double paidNow, double soldNow) {
            return new Course(flow + discount * value, join(action, actions), join(paidNow, paid), join(soldNow, sold));
        }

        private static <T> List<T> join(T first, List<T> rest) {
            return Stream.concat(Stream.of(first), rest.stream()).toList();
        }
    }

    private record Unit(int age, double meter, boolean isToday) {}

    List<Course> courses() {
        double meter = Objects.requireNonNullElse(row.facts().meter(), usePerStep() * row.age());
        return courses(1, row.joinsLater() ? null : new Unit(row.age(), meter, true));
    }

    private List<Course> courses(int period, Unit unit) {
        if (period > horizon) {
            double end =
                    unit != null && scenario.endValue() == EndValue.RESALE ? figure(Curve.RESALE, period, unit) : 0;
            return List.of(new Course(end, List.of(), List.of(), List.of()));
        }
        Pins pins = row.facts().pins();
        double price = equipment.price() * equipment.priceGrowth().factor(period, scenario.step());
        Unit bought = new Unit(0, 0, false);
        if (unit == null) {
            return Objects.equals(pins.joinsIn(), period)
                    ? taking("JOIN", period, price, 0, bought)
                    : taking("", period, 0, 0, null);
        }
        double resale = figure(Curve.RESALE, period, unit);
        if (Objects.equals(pins.leavesIn(), period)) {
            return taking("LEAVE", period, 0, resale, null);
        }
        boolean isHeld = unit.isToday
                && (period <= Objects.requireNonNullElse(pins.keepThrough(), 0)
                        || period < Objects.requireNonNullElse(pins.replaceIn(), 0));
        boolean mustGo =
                !isHeld && ((unit.isToday && Objects.equals(pins.replaceIn(), period)) || isAtALimit(period, unit));
        List<Course> courses = new ArrayList<>(mustGo ? List.of() : taking("", period, 0, 0, unit));
        if (mustGo || (!isHeld && unit.age >= Objects.requireNonNullElse(equipment.minAge(), 0))) {
            courses.addAll(taking("REPLACE", period, price, resale, bought));
        }
        return courses;
    }

    private boolean isAtALimit(int period, Unit unit) {
        boolean dataEnds = equipment.pastLastAge() == PastLastAge.REPLACE
                && unit.age >= equipment.lastAge()
                && (period < horizon || scenario.endValue() == EndValue.RESALE);
        return dataEnds
                || (equipment.maxAge() != null && unit.age >= equipment.maxAge())
                || (equipment.use() != null
                        && equipment.use().max() != null
                        && unit.meter >= equipment.use().max());
    }

    private List<Course> taking(String action, int period, double paid, double sold, Unit working) {
        double discount = scenario.discountFactor();
        double weight = scenario.operatingAt() == OperatingAt.END ? discount : 1;
        double flow = sold - paid + (working == null ? 0 : weight * operating(period, working));
        Unit older = working == null ? null : new Unit(working.age + 1, working.meter + usePerStep(), working.isToday);
        return courses(period + 1, older).stream()
                .map(rest -> rest.after(flow, discount, action, paid, sold))
                .toList();
    }

    private double operating(int period, Unit unit) {
        Use use = equipment.use();
        double activity = use == null ? 1 : 1 - use.variable() + use.variable() * usePerStep() / typicalPerStep();
        double costFactor = unit.isToday ? row.facts().costFactor() : 1;
        return activity
                * (figure(Curve.PROFIT, period, unit)
                        + figure(Curve.REVENUE, period, unit)
                        - costFactor * figure(Curve.COST, period, unit));
    }

    private double figure(Curve curve, int period, Unit unit) {
        ByAge byAge = equipment.curves().get(curve);
        if (byAge == null) {
            return 0;
        }
        double wear = equipment.use() == null ? 0 : equipment.use().wear(curve);
        double place = wear == 0 ? unit.age : (1 - wear) * unit.age + wear * unit.meter / typicalPerStep();
        if (curve == Curve.RESALE || equipment.pastLastAge() != PastLastAge.TREND) {
            place = Math.min(place, byAge.lastAge());
        }
        int below = Math.min((int) place, byAge.lastAge() - 1);
        double amount = (below + 1 - place) * byAge.values().get(below)
                + (place - below) * byAge.values().get(below + 1);
        return amount * byAge.growth().factor(period, scenario.step());
    }

    private double typicalPerStep() {
        return equipment.use() == null
                ? 0
                : equipment.use().perYear() / scenario.step().perYear();
    }

    private double usePerStep() {
        return row.facts().use() == null
                ? typicalPerStep()
                : row.facts().use() / scenario.step().perYear();
    }
}
