package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.StrategyType;
import java.util.List;

/**
 * A line of a schedule with what lies behind it.
 *
 * @param row its place in the class's fleet, from 0; {@link #NO_ROW} where the line gathers rows that have no facts
 * @param condition of each old unit
 * @param life the age at which the class's units are due
 */
@Internal
public record ScheduleLine(Replacement replacement, int row, Condition condition, int life) {
    public static final int NO_ROW = -1;

    public List<Reason> reasons(StrategyType strategy) {
        return condition.reasonsToChange(life, strategy);
    }
}
