package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Periods that every strategy obeys. They may lie past the horizon.
 *
 * @param keepThrough today's unit is kept through this period
 * @param replaceIn today's unit is kept until this period, and replaced in it
 * @param leavesIn the position ends at the start of this period
 * @param joinsIn the position is empty until this period
 */
@Internal
public record Pins(
        @Nullable Integer keepThrough,
        @Nullable Integer replaceIn,
        @Nullable Integer leavesIn,
        @Nullable Integer joinsIn) {
    public static final Pins NONE = new Pins(null, null, null, null);

    /** The last period in which today's unit must be kept; 0 where there is none. */
    public int keptThrough() {
        return Math.max(keepThrough == null ? 0 : keepThrough, replaceIn == null ? 0 : replaceIn - 1);
    }

    /** Only those that add or end a position. */
    public Pins ofSize() {
        return new Pins(null, null, leavesIn, joinsIn);
    }
}
