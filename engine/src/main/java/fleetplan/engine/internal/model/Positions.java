package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.FleetRow;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A class's positions, numbered from 0 by starting state and then by row of the scenario. A position keeps its number
 * when its unit is replaced, so a range of numbers stands for any number of units. The rows that have units are called
 * <i>slots</i> here, and count from 0 in the same order.
 */
public final class Positions {
    private final int[] rows;
    private final int[] firsts;

    /**
     * The positions {@code from} up to but not including {@code to}.
     *
     * @param generation how often each of them has had its unit replaced
     */
    public record Range(int from, int to, int generation) {
        public int size() {
            return to - from;
        }
    }

    /** Takes some positions of a row. */
    @FunctionalInterface
    public interface RowVisitor {
        void visit(int row, int count);
    }

    public Positions(ClassModel model) {
        this(model.equipment().fleet(), model::stateOfRow);
    }

    Positions(List<FleetRow> fleet, IntUnaryOperator stateOfRow) {
        long[] stateThenRow = new long[fleet.size()];
        int slots = 0;
        for (int row = 0; row < fleet.size(); row++) {
            if (fleet.get(row).count() > 0) {
                stateThenRow[slots++] = (long) stateOfRow.applyAsInt(row) << Integer.SIZE | row;
            }
        }
        Arrays.sort(stateThenRow, 0, slots);
        rows = new int[slots];
        firsts = new int[slots + 1];
        for (int slot = 0; slot < slots; slot++) {
            rows[slot] = (int) stateThenRow[slot];
            firsts[slot + 1] = firsts[slot] + fleet.get(rows[slot]).count();
        }
    }

    public int slots() {
        return rows.length;
    }

    /** The slot's row in the class's fleet, from 0. */
    public int row(int slot) {
        return rows[slot];
    }

    public int firstPosition(int slot) {
        return firsts[slot];
    }

    /** The number after the last position is in slot {@link #slots}. */
    public int slotOf(int position) {
        int found = Arrays.binarySearch(firsts, position);
        return found >= 0 ? found : -found - 2;
    }

    /** Visits the rows that have positions in some ranges. A row may be visited once for each range. */
    public void forEachRow(List<Range> ranges, RowVisitor visitor) {
        for (Range range : ranges) {
            for (int slot = slotOf(range.from()); firsts[slot] < range.to(); slot++) {
                visitor.visit(rows[slot], overlap(slot, range));
            }
        }
    }

    /** How many of a slot's positions lie in a range. */
    int overlap(int slot, Range range) {
        return Math.min(firsts[slot + 1], range.to()) - Math.max(firsts[slot], range.from());
    }
}
