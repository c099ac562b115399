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
 * @param with the class of the option that {@code replaceIn} takes, open or not; null for the best open one
 */
@Internal
public record Pins(
        @Nullable Integer keepThrough,
        @Nullable Integer replaceIn,
        @Nullable Integer leavesIn,
        @Nullable Integer joinsIn,
        @Nullable String with) {
    public static final Pins NONE = new Pins(null, null, null, null);

    public Pins(
            @Nullable Integer keepThrough,
            @Nullable Integer replaceIn,
            @Nullable Integer leavesIn,
            @Nullable Integer joinsIn) {
        this(keepThrough, replaceIn, leavesIn, joinsIn, null);
    }

    /** With the class to buy, where there is a date to replace in. */
    public Pins buying(@Nullable String className) {
        return new Pins(keepThrough, replaceIn, leavesIn, joinsIn, replaceIn == null ? null : className);
    }

    /** The last period in which today's unit must be kept; 0 where there is none. */
    public int keptThrough() {
        return Math.max(keepThrough == null ? 0 : keepThrough, replaceIn == null ? 0 : replaceIn - 1);
    }

    /** Only those that add or end a position. */
    public Pins ofSize() {
        return new Pins(null, null, leavesIn, joinsIn);
    }
}
