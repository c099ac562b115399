package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the column that tells one unit from another. */
final class IdColumns {
    private final Claims claims;

    IdColumns(Claims claims) {
        this.claims = claims;
    }

    void recognise() {
        if (!claims.isOpen(Role.ID)) {
            return;
        }
        List<Column> candidates = claims.candidates(Role.ID, IdColumns::mayHoldIds);
        List<Column> repeating =
                candidates.stream().takeWhile(IdColumns::mostlyRepeats).toList();
        List<Column> plain = repeating.stream().filter(IdColumns::plainlySaysId).toList();
        if (!plain.isEmpty()
                && listsUnitsOverAndOver(plain.get(0))
                && (repeating.size() == candidates.size()
                        || candidates.get(repeating.size()).saysOnly(HeaderWord.ID))) {
            claims.ask(
                    Role.ID,
                    "Most values of " + plain.get(0).name() + " repeat, on rows of the same class and year."
                            + " As the ID it makes each repeat the same unit; with no ID, every row is a unit.");
            return;
        }
        plain.forEach(column -> claims.notes().add(column.name() + " mostly repeats, so it was not taken for an ID."));
        if (repeating.size() < candidates.size()) {
            claims.give(Role.ID, candidates.get(repeating.size()));
        }
    }

    /** Other columns that no two units share, such as the VIN. A unit may get a new plate, so that counts only beside a serial number, which two makers may share. */
    List<Integer> serials() {
        boolean idIsSerial =
                claims.of(Role.ID).filter(id -> id.says(HeaderWord.SERIAL)).isPresent();
        return claims
                .candidates(
                        Role.ID,
                        column -> (column.says(HeaderWord.SERIAL) || (idIsSerial && column.says(HeaderWord.PLATE))))
                .stream()
                .map(Column::index)
                .toList();
    }

    /** Values such as E501, each on one row. */
    static boolean holdsCodes(Column column) {
        return column.share(value -> Column.hasDigit(value) && value.indexOf(' ') < 0) > 0.9 && column.variety() > 0.9;
    }

    /** A column headed only "Vehicle" or "Unit" holds ids if they have digits, and "Fleet" may hold counts. */
    private static boolean mayHoldIds(Column column) {
        if (column.says(HeaderWord.ID, HeaderWord.NUMBER, HeaderWord.SERIAL, HeaderWord.PLATE)) {
            return true;
        }
        return column.share(Column::hasDigit) == 1
                && !(column.says(HeaderWord.HELD) && CountColumns.holdsSmallNumbers(column));
    }

    private static boolean plainlySaysId(Column column) {
        return column.says(HeaderWord.ID, HeaderWord.NUMBER, HeaderWord.TAG, HeaderWord.SERIAL, HeaderWord.PLATE);
    }

    private static boolean mostlyRepeats(Column column) {
        return plainlySaysId(column) ? column.variety() < 0.5 : column.variety() <= 0.5;
    }

    /** As a log of repairs does, and as a code for a batch does too. */
    private boolean listsUnitsOverAndOver(Column id) {
        int kind = claims.indexOf(Role.CLASS);
        int when = claims.indexOf(claims.has(Role.YEAR) ? Role.YEAR : Role.AGE);
        Map<String, Row> first = new HashMap<>();
        int repeats = 0;
        int alike = 0;
        for (Row row : claims.table().rows()) {
            Row earlier = Labels.isNothing(row.cell(id.index())) ? null : first.putIfAbsent(row.cell(id.index()), row);
            if (earlier != null) {
                repeats++;
                alike += earlier.cell(kind).equals(row.cell(kind))
                                && earlier.cell(when).equals(row.cell(when))
                        ? 1
                        : 0;
            }
        }
        return alike >= 0.9 * repeats;
    }
}
