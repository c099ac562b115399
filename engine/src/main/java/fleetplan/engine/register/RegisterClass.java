package fleetplan.engine.register;

import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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

    private static long unitsOf(List<UnitRecord> some) {
        return some.stream().mapToLong(UnitRecord::count).sum();
    }

    /** The median weighted by each record's count of units. */
    static OptionalDouble median(List<UnitRecord> some, ToDoubleFunction<UnitRecord> figure) {
        return Medians.of(some, figure, UnitRecord::count);
    }
}
