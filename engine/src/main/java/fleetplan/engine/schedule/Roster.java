package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a class that a schedule covers. A <i>named</i> row has lines of its own, and the others share theirs.
 * Running totals count those in a range of positions without visiting them.
 */
final class Roster {
    private final ClassProjection projection;
    private final Scope scope;
    private final Positions positions;
    private final int[] namedSlotsBefore;
    private final int[] unnamedUnitsBefore;
    private final int[] unitsBefore;

    /** @param group null for every department */
    record Scope(@Nullable String group, boolean namesEveryRow) {
        static final Scope WHOLE = new Scope(null, false);

        boolean covers(FleetRow row) {
            return group == null || group.equals(row.facts().groupOrNone());
        }

        boolean names(FleetRow row) {
            return covers(row)
                    && (namesEveryRow || idOf(row) != null || !row.facts().equals(RowFacts.NONE));
        }

        boolean gathers(FleetRow row) {
            return covers(row) && !names(row);
        }
    }

    Roster(ClassProjection projection, Scope scope) {
        this.projection = projection;
        this.scope = scope;
        positions = new Positions(projection.cash().model());
        namedSlotsBefore = new int[positions.slots() + 1];
        unnamedUnitsBefore = new int[positions.slots() + 1];
        unitsBefore = new int[positions.slots() + 1];
        for (int slot = 0; slot < positions.slots(); slot++) {
            FleetRow row = row(slot);
            namedSlotsBefore[slot + 1] = namedSlotsBefore[slot] + (scope.names(row) ? 1 : 0);
            unnamedUnitsBefore[slot + 1] = unnamedUnitsBefore[slot] + (scope.gathers(row) ? row.count() : 0);
            unitsBefore[slot + 1] = unitsBefore[slot] + (scope.covers(row) ? row.count() : 0);
        }
    }

    ClassProjection projection() {
        return projection;
    }

    EquipmentClass equipment() {
        return projection.cash().equipment();
    }

    Scope scope() {
        return scope;
    }

    Positions positions() {
        return positions;
    }

    /** Null where the row has none, or a blank one. */
    static @Nullable String idOf(FleetRow row) {
        String id = row.id();
        return id == null || id.isBlank() ? null : id;
    }

    boolean isEmpty() {
        return unitsBefore[positions.slots()] == 0;
    }

    int namedRows(Positions.Range range) {
        return namedSlotsBefore[positions.slotOf(range.to() - 1) + 1]
                - namedSlotsBefore[positions.slotOf(range.from())];
    }

    int unnamedUnits(Positions.Range range) {
        return below(range.to(), unnamedUnitsBefore) - below(range.from(), unnamedUnitsBefore);
    }

    int units(Positions.Range range) {
        return below(range.to(), unitsBefore) - below(range.from(), unitsBefore);
    }

    private int below(int position, int[] before) {
        int slot = positions.slotOf(position);
        int inSlot = position - positions.firstPosition(slot);
        return before[slot] + (inSlot > 0 && before[slot + 1] > before[slot] ? inSlot : 0);
    }

    private FleetRow row(int slot) {
        return equipment().fleet().get(positions.row(slot));
    }
}
