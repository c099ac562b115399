package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import org.jspecify.annotations.Nullable;

/** The ids of a class's positions. Running totals let it count the ids in a range without visiting them. */
final class Roster {
    private final EquipmentClass equipment;
    private final Positions positions;

    // By slot, counting only the slots that have an id.
    private final int[] slotsBefore;
    private final int[] unitsBefore;

    Roster(EquipmentClass equipment) {
        this.equipment = equipment;
        positions = new Positions(equipment.fleet());
        slotsBefore = new int[positions.slots() + 1];
        unitsBefore = new int[positions.slots() + 1];
        for (int slot = 0; slot < positions.slots(); slot++) {
            boolean hasId = id(slot) != null;
            slotsBefore[slot + 1] = slotsBefore[slot] + (hasId ? 1 : 0);
            unitsBefore[slot + 1] = unitsBefore[slot] + (hasId ? row(slot).count() : 0);
        }
    }

    String className() {
        return equipment.name();
    }

    Positions positions() {
        return positions;
    }

    /** Null where the row has none, or a blank one. */
    @Nullable
    String id(int slot) {
        String id = row(slot).id();
        return id == null || id.isBlank() ? null : id;
    }

    int rowsWithId(Positions.Range range) {
        return slotsBefore[positions.slotOf(range.to() - 1) + 1] - slotsBefore[positions.slotOf(range.from())];
    }

    int unitsWithoutId(Positions.Range range) {
        return range.size() - (unitsWithIdBelow(range.to()) - unitsWithIdBelow(range.from()));
    }

    private int unitsWithIdBelow(int position) {
        int slot = positions.slotOf(position);
        int inSlot = position - positions.firstPosition(slot);
        return unitsBefore[slot] + (inSlot > 0 && id(slot) != null ? inSlot : 0);
    }

    private FleetRow row(int slot) {
        return equipment.fleet().get(positions.row(slot));
    }
}
