package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import org.jspecify.annotations.Nullable;

/** The rows of a class's positions. A row with an id or other facts of its own is <i>named</i>, and has its own lines.
 * Running totals count those in a range without visiting them. */
final class Roster {
    private final EquipmentClass equipment;
    private final Positions positions;

    // By slot, counting only the slots that are named.
    private final int[] slotsBefore;
    private final int[] unitsBefore;

    Roster(ClassModel model) {
        equipment = model.equipment();
        positions = new Positions(model);
        slotsBefore = new int[positions.slots() + 1];
        unitsBefore = new int[positions.slots() + 1];
        for (int slot = 0; slot < positions.slots(); slot++) {
            boolean isNamed = isNamed(row(slot));
            slotsBefore[slot + 1] = slotsBefore[slot] + (isNamed ? 1 : 0);
            unitsBefore[slot + 1] = unitsBefore[slot] + (isNamed ? row(slot).count() : 0);
        }
    }

    EquipmentClass equipment() {
        return equipment;
    }

    Positions positions() {
        return positions;
    }

    /** Null where the row has none, or a blank one. */
    static @Nullable String idOf(FleetRow row) {
        String id = row.id();
        return id == null || id.isBlank() ? null : id;
    }

    static boolean isNamed(FleetRow row) {
        return idOf(row) != null || !row.facts().equals(RowFacts.NONE);
    }

    int namedRows(Positions.Range range) {
        return slotsBefore[positions.slotOf(range.to() - 1) + 1] - slotsBefore[positions.slotOf(range.from())];
    }

    int unnamedUnits(Positions.Range range) {
        return range.size() - (namedUnitsBelow(range.to()) - namedUnitsBelow(range.from()));
    }

    private int namedUnitsBelow(int position) {
        int slot = positions.slotOf(position);
        int inSlot = position - positions.firstPosition(slot);
        return unitsBefore[slot] + (inSlot > 0 && isNamed(row(slot)) ? inSlot : 0);
    }

    private FleetRow row(int slot) {
        return equipment.fleet().get(positions.row(slot));
    }
}
