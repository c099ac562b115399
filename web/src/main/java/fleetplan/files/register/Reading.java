package fleetplan.files.register;

import fleetplan.engine.register.UnitRecord;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A register's units, and the account of its rows. Every row but the header is imported, left out or empty; a row of a
 * grid may be imported and still have a cell left out.
 *
 * @param lines the line of each record
 * @param notes each reading that was not certain, in a sentence
 * @param statuses the values of the status column, in the order met
 * @param questions what must be settled before the records can be relied on
 */
public record Reading(
        List<UnitRecord> records,
        List<Integer> lines,
        List<LeftOut> leftOut,
        int emptyRows,
        List<String> notes,
        List<Status> statuses,
        List<Question> questions) {

    public record Status(String value, int rows, boolean gone) {}

    /** Reads nothing where the layout still has questions, and passes those on. */
    public static Reading of(Layout layout, ReadOptions options) {
        return layout.questions().isEmpty()
                ? new RowReader(layout, options).readAll()
                : new Reading(List.of(), List.of(), List.of(), 0, List.of(), List.of(), layout.questions());
    }

    public long importedRows() {
        return lines.stream().distinct().count();
    }

    public long units() {
        return records.stream().mapToLong(UnitRecord::count).sum();
    }

    public long unitsOfAssumedAge() {
        return records.stream()
                .filter(UnitRecord::ageAssumed)
                .mapToLong(UnitRecord::count)
                .sum();
    }

    /** Whether any unit has no age of its own, be it kept or left out. */
    public boolean lacksAges() {
        return unitsOfAssumedAge() > 0
                || leftOut.stream().anyMatch(row -> row.reason().lacksAge());
    }

    public Map<LeftOut.Reason, List<LeftOut>> leftOutByReason() {
        return leftOut.stream()
                .collect(Collectors.groupingBy(
                        LeftOut::reason, () -> new EnumMap<>(LeftOut.Reason.class), Collectors.toList()));
    }
}
