package fleetplan.engine.register;

import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The records of one class.
 *
 * @param spellings the names under which the register lists them, one for each that differs in more than case or spacing
 */
public record RegisterClass(String name, List<String> spellings, List<UnitRecord> records) {
    private static final int MIN_PRICED_UNITS = 3;
    private static final int MAX_EXTRA_YEARS = 2;

    public RegisterClass {
        spellings = List.copyOf(spellings);
        records = List.copyOf(records);
    }

    /** The spellings other than its name. */
    public List<String> aliases() {
        return ClassNames.aliases(name, spellings.stream());
    }

    public long units() {
        return records.stream().mapToLong(UnitRecord::count).sum();
    }

    /**
     * The median price of the newest priced units: those within a year of the newest one. Where that gives fewer than
     * three, the year before counts too, and then the year before that, so that one odd entry does not set the price.
     */
    public OptionalDouble price(Step step) {
        List<UnitRecord> priced =
                records.stream().filter(each -> each.price() > 0).toList();
        int newest = priced.stream().mapToInt(UnitRecord::age).min().orElse(0);
        List<UnitRecord> fresh = List.of();
        for (int years = 0; years <= MAX_EXTRA_YEARS && unitsOf(fresh) < MIN_PRICED_UNITS; years++) {
            int tooOld = newest + (years + 1) * step.perYear();
            fresh = priced.stream().filter(each -> each.age() < tooOld).toList();
        }
        return median(fresh, UnitRecord::price);
    }

    /** The median life of the units that have one, to the nearest step. */
    public OptionalInt life() {
        OptionalDouble median =
                median(records.stream().filter(each -> each.life() > 0).toList(), UnitRecord::life);
        return median.isPresent()
                ? OptionalInt.of((int) Math.max(1, Math.round(median.getAsDouble())))
                : OptionalInt.empty();
    }

    boolean hasAssumedAges() {
        return records.stream().anyMatch(UnitRecord::ageAssumed);
    }

    /** In the register's order, with units that have no id gathered by age. */
    List<FleetRow> fleet() {
        List<FleetRow> rows = new ArrayList<>();
        Map<Integer, Long> unnamed = new TreeMap<>();
        for (UnitRecord each : records) {
            if (each.id() == null) {
                unnamed.merge(each.age(), (long) each.count(), Long::sum);
            } else {
                rows.add(new FleetRow(each.age(), each.count(), each.id()));
            }
        }
        unnamed.forEach((age, count) -> rows.add(new FleetRow(age, (int) Math.min(Integer.MAX_VALUE, count))));
        return rows;
    }

    private static long unitsOf(List<UnitRecord> some) {
        return some.stream().mapToLong(UnitRecord::count).sum();
    }

    /** The median weighted by each record's count of units. */
    static OptionalDouble median(List<UnitRecord> some, ToDoubleFunction<UnitRecord> figure) {
        List<UnitRecord> sorted =
                some.stream().sorted(Comparator.comparingDouble(figure)).toList();
        long total = unitsOf(sorted);
        long passed = 0;
        for (int i = 0; i < sorted.size(); i++) {
            passed += sorted.get(i).count();
            if (2 * passed >= total) {
                UnitRecord upper = sorted.get(2 * passed == total && i + 1 < sorted.size() ? i + 1 : i);
                BigDecimal sum = BigDecimal.valueOf(figure.applyAsDouble(sorted.get(i)))
                        .add(BigDecimal.valueOf(figure.applyAsDouble(upper)));
                return OptionalDouble.of(sum.doubleValue() / 2);
            }
        }
        return OptionalDouble.empty();
    }
}
