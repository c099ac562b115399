package fleetplan.engine.schedule;

import fleetplan.engine.cash.UnitCash;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The units of one class and age that are replaced in one period. It can count its lines without making them. */
record Batch(UnitCash cash, Roster roster, int period, int age, List<Lot> lots) {
    int lineCount() {
        return lots.stream()
                        .mapToInt(lot -> roster.endRow(lot) - roster.firstRow(lot))
                        .sum()
                + Integer.signum(unitsWithoutId());
    }

    List<Replacement> lines() {
        List<Replacement> lines = new ArrayList<>();
        for (Lot lot : lots) {
            int end = roster.endRow(lot);
            for (int row = roster.firstRow(lot); row < end; row++) {
                lines.add(line(roster.id(row), lot.generation(), roster.unitsOfRow(row, lot)));
            }
        }
        int withoutId = unitsWithoutId();
        if (withoutId > 0) {
            lines.add(line(null, 0, withoutId));
        }
        return lines;
    }

    private int unitsWithoutId() {
        return lots.stream().mapToInt(roster::unitsWithoutId).sum();
    }

    private Replacement line(@Nullable String id, int generation, int count) {
        return new Replacement(
                period,
                cash.equipment().name(),
                id,
                generation,
                count,
                age,
                count * cash.price(period),
                count * cash.resale(period, age));
    }
}
