package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.Positions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of one move: one for each row with an id, and one for the rest. It can count them without making them. */
record Batch(Roster roster, PositionMove traced) {
    int lineCount() {
        return traced.positions().stream().mapToInt(roster::rowsWithId).sum() + Integer.signum(unitsWithoutId());
    }

    List<Replacement> lines() {
        Positions positions = roster.positions();
        List<Replacement> lines = new ArrayList<>();
        for (Positions.Range range : traced.positions()) {
            int last = positions.slotOf(range.to() - 1);
            for (int slot = positions.slotOf(range.from()); slot <= last; slot++) {
                String id = roster.id(slot);
                if (id != null) {
                    lines.add(line(id, range.generation(), positions.overlap(slot, range)));
                }
            }
        }
        int withoutId = unitsWithoutId();
        if (withoutId > 0) {
            lines.add(line(null, 0, withoutId));
        }
        return lines;
    }

    private int unitsWithoutId() {
        return traced.positions().stream().mapToInt(roster::unitsWithoutId).sum();
    }

    private Replacement line(@Nullable String id, int generation, int count) {
        return new Replacement(
                traced.period(),
                roster.className(),
                id,
                generation,
                count,
                traced.move().age(),
                count * traced.paid(),
                count * traced.sold());
    }
}
