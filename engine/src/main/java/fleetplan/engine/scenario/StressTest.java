package fleetplan.engine.scenario;

import org.jspecify.annotations.Nullable;

/**
 * "From this period on, a forecast is out by this much."
 *
 * @param change -0.4 for a fall of 40%
 * @param fromPeriod may lie past the reported periods; only the worth of the closing fleet then moves
 * @param className null for all classes
 * @param resaleFollows whether a move in prices takes resale values with it; it has no effect on other moves
 */
public record StressTest(
        Driver driver,
        double change,
        int fromPeriod,
        @Nullable String className,
        boolean resaleFollows) {

    /** A move in all classes, in which resale values follow prices. */
    public StressTest(Driver driver, double change, int fromPeriod) {
        this(driver, change, fromPeriod, null, true);
    }

    /** What the test multiplies a forecast of a class by, once it has begun. */
    public double factor(Driver forecast, EquipmentClass equipment) {
        boolean moves = forecast == driver || (resaleFollows && driver == Driver.PRICE && forecast == Driver.RESALE);
        return moves && (className == null || className.equals(equipment.name())) ? 1 + change : 1;
    }

    StressTest withClassName(@Nullable String name) {
        return new StressTest(driver, change, fromPeriod, name, resaleFollows);
    }
}
