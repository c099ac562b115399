package fleetplan.engine.bellman;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Successor;
import org.jspecify.annotations.Nullable;

/**
 * What one choice of a cell comes to: total = operating - paid + sold + later. Each is valued at the start of the period.
 * Any carbon price is in the operating result.
 *
 * @param option null for keeping and for an overhaul
 */
@Internal
public record ChoiceSum(
        boolean isOverhaul,
        @Nullable Successor option,
        boolean isAllowed,
        boolean isChosen,
        double operating,
        double paid,
        double sold,
        double later,
        double total) {
    /** Whether the two totals differ only by rounding. */
    public boolean isTieWith(ChoiceSum other) {
        return Tolerance.equal(total, other.total, Math.max(paid, other.paid));
    }
}
