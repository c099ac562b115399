package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.scenario.Successor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a schedule with what lies behind it. Its replacement names the class of the old units.
 *
 * @param positions the class that lists the row
 * @param row its place in that class's fleet, from 0; {@link #NO_ROW} where the line gathers rows that have no facts
 * @param state of the positions, in the model of their class
 * @param condition of each old unit
 * @param option null where no unit is replaced
 */
@Internal
public record ScheduleLine(
        Replacement replacement,
        String positions,
        int row,
        int state,
        Condition condition,
        @Nullable Successor option) {
    public static final int NO_ROW = -1;

    public List<Reason> reasons(StrategyType strategy) {
        return condition.reasonsToChange(strategy);
    }

    /** The class of the unit that works after it. */
    public String classAfter() {
        return option == null ? replacement.className() : option.className();
    }

    /** Whether a unit is bought, as a replacement or for a new position. */
    public boolean buys() {
        return option != null || replacement.change() == Change.JOIN;
    }
}
