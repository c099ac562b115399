package fleetplan.engine.register;

import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A register's class with its units' meters and yearly use, all in one measure.
 *
 * @param use null where no unit has either
 * @param units in the register's order
 */
record MeteredClass(@Nullable Use use, List<Unit> units) {

    private static final double MAX_MILES_A_YEAR = 250_000;
    private static final double HOURS_A_YEAR = 366 * 24;

    /** Heavy use that is also this many times the class's median is taken for a slipped digit. */
    private static final double MAX_TIMES_MEDIAN = 8;

    private static final double HEAVY_SHARE_OF_MAX = 0.25;
    private static final int MIN_FOR_MEDIAN = 3;

    /** With nothing to compare it with, a very new unit's reading is spread over at least this long. */
    private static final double MIN_YEARS = 0.25;

    /**
     * @param years in service
     * @param isDoubted whether the register gave a reading that is not used
     */
    record Unit(
            UnitRecord record,
            double years,
            @Nullable Double meter,
            @Nullable Double use,
            boolean isDoubted) {
        /** What a whole year's use can be told from. */
        private @Nullable Double settledUse() {
            return use != null || meter == null || years < 1 ? use : Double.valueOf(meter / years);
        }
    }

    /** @param own the class's use in the scenario that is being updated, which stays */
    static MeteredClass of(RegisterClass listed, Step step, @Nullable Use own) {
        Use.Unit measure = own == null ? commonestMeasure(listed) : own.unit();
        double max = measure == Use.Unit.HOURS ? HOURS_A_YEAR : MAX_MILES_A_YEAR * ratio(Use.Unit.MILES, measure);
        List<Unit> possible = listed.records().stream()
                .map(each -> within(max, read(each, step, measure)))
                .toList();
        OptionalDouble median = typicalUse(possible, MIN_FOR_MEDIAN);
        double limit = Math.max(HEAVY_SHARE_OF_MAX * max, MAX_TIMES_MEDIAN * median.orElse(max));
        List<Unit> believed = possible.stream().map(each -> within(limit, each)).toList();
        OptionalDouble settled = own == null ? typicalUse(believed, 1) : OptionalDouble.of(own.perYear());
        List<Unit> units = believed.stream().map(each -> withUse(each, settled)).toList();
        OptionalDouble typical = settled.isPresent() ? settled : typicalUse(units, 1);
        if (typical.isEmpty()) {
            return new MeteredClass(
                    null,
                    units.stream()
                            .map(each -> new Unit(each.record, each.years, null, null, each.isDoubted))
                            .toList());
        }
        return new MeteredClass(
                own == null ? Use.of(measure, Math.max(1, Rounded.use(typical.getAsDouble()))) : own, units);
    }

    /** In the register's order, with units that have no id gathered where they are alike. */
    List<FleetRow> fleet(IntToDoubleFunction costFactor) {
        List<FleetRow> rows = new ArrayList<>();
        Map<FleetRow, Long> unnamed = new LinkedHashMap<>();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            UnitRecord each = unit.record;
            RowFacts facts = new RowFacts(
                            each.facts().label(),
                            each.facts().group(),
                            unit.use,
                            unit.meter,
                            costFactor.applyAsDouble(i),
                            Pins.NONE)
                    .withFuel(each.facts().fuel());
            if (each.id() == null) {
                unnamed.merge(new FleetRow(each.age(), 1, null, facts), (long) each.count(), Long::sum);
            } else {
                rows.add(new FleetRow(each.age(), each.count(), each.id(), facts));
            }
        }
        unnamed.entrySet().stream()
                .map(each -> new FleetRow(
                        each.getKey().age(),
                        (int) Math.min(Integer.MAX_VALUE, each.getValue()),
                        null,
                        each.getKey().facts()))
                .sorted(Comparator.comparingInt(FleetRow::age))
                .forEach(rows::add);
        return rows;
    }

    private static Use.Unit commonestMeasure(RegisterClass listed) {
        Map<Use.Unit, Integer> counts = new EnumMap<>(Use.Unit.class);
        for (UnitRecord each : listed.records()) {
            UnitFacts facts = each.facts();
            if (facts.meterUnit() != null && (isPositive(facts.meter()) || isPositive(facts.yearlyUse()))) {
                counts.merge(facts.meterUnit(), 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Use.Unit.MILES);
    }

    /** Registers write 0 for a reading that they lack, so 0 counts only as the use of a unit that has a meter. */
    private static Unit read(UnitRecord each, Step step, Use.Unit measure) {
        UnitFacts facts = each.facts();
        double years = Math.max(each.yearsInService(step), facts.yearsInService() == null ? 0.5 / step.perYear() : 0);
        double ratio = ratio(Objects.requireNonNullElse(facts.meterUnit(), measure), measure);
        Double meter = isPositive(facts.meter()) ? facts.meter() : null;
        Double use = facts.yearlyUse();
        use = isPositive(use) || (use != null && use == 0 && meter != null && years >= 1) ? use : null;
        if (Double.isNaN(ratio)) {
            return new Unit(each, years, null, null, meter != null || use != null);
        }
        return new Unit(each, years, converted(meter, ratio), converted(use, ratio), false);
    }

    private static Unit within(double maxAYear, Unit unit) {
        boolean meterIsOut = unit.meter != null && unit.meter / Math.max(1, unit.years) > maxAYear;
        boolean useIsOut = unit.use != null && unit.use > maxAYear;
        return new Unit(
                unit.record,
                unit.years,
                meterIsOut ? null : unit.meter,
                useIsOut ? null : unit.use,
                unit.isDoubted || meterIsOut || useIsOut);
    }

    /** A unit in its first year is taken to work the rest of it as its class does. */
    private static Unit withUse(Unit unit, OptionalDouble typical) {
        if (unit.use != null || unit.meter == null) {
            return unit;
        }
        double use = unit.years < 1 && typical.isPresent()
                ? unit.meter + (1 - unit.years) * typical.getAsDouble()
                : unit.meter / Math.max(MIN_YEARS, unit.years);
        return new Unit(unit.record, unit.years, unit.meter, Rounded.use(use), unit.isDoubted);
    }

    private static OptionalDouble typicalUse(List<Unit> units, int leastRecords) {
        List<Unit> working =
                units.stream().filter(each -> isPositive(each.settledUse())).toList();
        return working.size() < leastRecords
                ? OptionalDouble.empty()
                : Medians.of(working, each -> Objects.requireNonNull(each.settledUse()), each -> each.record.count());
    }

    /** NaN between a distance and hours. */
    private static double ratio(Use.Unit from, Use.Unit to) {
        if (from == to) {
            return 1;
        } else if (from == Use.Unit.HOURS || to == Use.Unit.HOURS) {
            return Double.NaN;
        }
        return to == Use.Unit.KM ? Use.KM_PER_MILE : 1 / Use.KM_PER_MILE;
    }

    private static @Nullable Double converted(@Nullable Double reading, double ratio) {
        return reading == null || ratio == 1 ? reading : Double.valueOf(Math.rint(reading * ratio));
    }

    private static boolean isPositive(@Nullable Double reading) {
        return reading != null && reading > 0;
    }
}
