package fleetplan.files.register;

import java.util.List;
import java.util.Set;

/** Finds the columns that say which units have left the fleet. */
final class StatusColumns {
    private final Claims claims;

    StatusColumns(Claims claims) {
        this.claims = claims;
    }

    void byHeader() {
        if (claims.isOpen(Role.STATUS)) {
            claims.candidates(Role.STATUS, StatusColumns::valuesFit).stream()
                    .findFirst()
                    .ifPresent(column -> claims.give(Role.STATUS, column));
        }
    }

    /** A column under any header that holds mostly statuses, some of units that have gone. */
    void byValues() {
        if (claims.isOpen(Role.STATUS)) {
            claims.unclaimed()
                    .filter(column -> !column.header().hasAny(HeaderWord.OTHER_SUBJECTS))
                    .filter(column -> column.share(Statuses::isStatus) > 0.6 && column.share(Statuses::saysGone) > 0)
                    .findFirst()
                    .ifPresent(column -> claims.give(Role.STATUS, column));
        }
    }

    /** Columns beside the status, such as "Disposal date" or "Sold?", that count as well. */
    List<Integer> departures() {
        return !claims.has(Role.STATUS)
                ? List.of()
                : claims.candidates(Role.STATUS, column -> isDeparture(column) && valuesFit(column)).stream()
                        .map(Column::index)
                        .toList();
    }

    private static boolean isDeparture(Column column) {
        return Headers.DEPARTURE.matches(column.header(), Set.of());
    }

    private static boolean valuesFit(Column column) {
        if (column.says(HeaderWord.STATUS)) {
            return true;
        }
        if (column.says(HeaderWord.STATE)) {
            return column.share(Statuses::isStatus) > 0;
        }
        if (column.share(Statuses::isYesOrNo) > 0.8 || column.share(Statuses::isStatus) > 0.5) {
            return true;
        }
        // A retirement date on nearly every row is a plan. A bare "Sale" may hold prices.
        return isDeparture(column)
                && (!column.says(HeaderWord.RETIREMENT) || column.filled() < 0.8)
                && column.share(column.says(HeaderWord.DATE, HeaderWord.YEAR) ? Column::isDate : Column::isPlainlyDate)
                        > 0;
    }
}
