package fleetplan.engine.schedule;

import org.jspecify.annotations.Nullable;

/**
 * One line of a schedule: a fleet row with an id, or all the units of one class and age that have none.
 *
 * @param id of the unit in the starting fleet whose place this is; null for units without one
 * @param generation how often the unit with that id was replaced before; 0 where there is no id
 * @param price of the new units together, in the money of the period
 * @param resale of the old units together
 */
public record Replacement(
        int period,
        String className,
        @Nullable String id,
        int generation,
        int count,
        int age,
        double price,
        double resale) {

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
