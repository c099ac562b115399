package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.RowFacts;
import org.jspecify.annotations.Nullable;

/**
 * One line of a schedule: a fleet row with an id or other facts of its own, or all the units of one class and age that have none.
 *
 * @param id of the unit in the starting fleet whose place this is; null for units without one
 * @param generation how often the unit with that id was replaced before; 0 in the line of the units with no facts
 * @param price of the new units together, in the money of the period
 * @param resale of the old units together
 * @param change a position that joins has age 0
 * @param facts of the row, as at the start of period 1
 */
public record Replacement(
        int period,
        String className,
        @Nullable String id,
        int generation,
        int count,
        int age,
        double price,
        double resale,
        @Internal Change change,
        @Internal RowFacts facts) {
    @Internal
    public Replacement {}

    public Replacement(
            int period,
            String className,
            @Nullable String id,
            int generation,
            int count,
            int age,
            double price,
            double resale) {
        this(period, className, id, generation, count, age, price, resale, Change.REPLACE, RowFacts.NONE);
    }

    public double netCost() {
        return price - resale;
    }

    /** The id, or for a unit that the plan itself buys, {@code V-12 (replacement 1)}; empty where there is no id. */
    public String label() {
        if (id == null) {
            return "";
        }
        return generation == 0 ? id : id + " (replacement " + generation + ")";
    }
}
