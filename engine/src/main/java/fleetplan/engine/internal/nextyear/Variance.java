package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.refresh.FleetChanges.Unit;
import fleetplan.engine.schedule.Course;
import org.jspecify.annotations.Nullable;

/**
 * Units that fared alike against a plan.
 *
 * @param unit as last year's scenario listed it, or as the register does where it is new
 * @param planned its next replacement, retirement or addition; null where the reported periods have none
 * @param successor the register's unit that has taken the position; null where there is none
 */
public record Variance(
        Kind kind,
        int count,
        Unit unit,
        Course.@Nullable Event planned,
        @Nullable Unit successor) {
    /** What became of them. */
    public enum Kind {
        /** Replaced, retired or added in the time that it was planned for. */
        DONE,
        /** Planned for that time, and not done. */
        SLIPPED,
        /** Done, though planned for later or not at all. */
        DONE_EARLY,
        /** No longer listed, with no successor and no plan to retire it. */
        GONE,
        /** Newly listed, with no forerunner and no plan to add it. */
        NEW
    }

    /** What the plan set aside for them, in the money of its period. */
    public double plannedCost() {
        return planned == null ? 0 : count * planned.paid();
    }
}
