package fleetplan.files.register;

import fleetplan.engine.register.Ages;
import fleetplan.engine.register.ClassNames;
import fleetplan.files.sheet.Row;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from its status, and any disposal date beside it, whether a unit has left the fleet. Counts each status. */
final class Statuses {
    /** "To be" and "due for" reach this many terms ahead. */
    private static final int REACH = 2;

    /** A disposal may be planned, so a two-digit year this far ahead is not taken for last century. */
    private static final int FUTURE_YEARS = 20;

    private static final Pattern YEAR_IN_TEXT = Pattern.compile("(?<= )(?:19|20)\\d\\d\\b");

    private final ReadOptions options;
    private final Source status;
    private final List<Source> departures;
    private final Map<String, Boolean> overruled = new HashMap<>();
    private final Map<String, Reading.Status> met = new LinkedHashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    Statuses(Layout layout, ReadOptions options) {
        this.options = options;
        this.status = new Source(layout.table(), layout.column(Role.STATUS));
        this.departures = layout.beside().departures().stream()
                .map(column -> new Source(layout.table(), column))
                .toList();
        options.goneByStatus().forEach((value, gone) -> overruled.put(ClassNames.key(value), gone));
    }

    void checkStillOwned(Row row) throws RowRefusal {
        String cell = row.cell(status.column);
        if (!cell.isEmpty()) {
            Reading.Status counted = met.compute(
                    keys.computeIfAbsent(cell, ClassNames::key),
                    (key, known) -> known == null
                            ? new Reading.Status(cell, 1, overruled.getOrDefault(key, status.isGone(cell)))
                            : new Reading.Status(known.value(), known.rows() + 1, known.gone()));
            if (counted.gone()) {
                throw new RowRefusal(LeftOut.Reason.GONE, cell);
            }
        }
        for (Source departure : departures) {
            // A user who keeps the units that are "Sold" means those with a date of sale too.
            if (departure.isGone(row.cell(departure.column)) && !status.isGone(cell)) {
                throw new RowRefusal(LeftOut.Reason.GONE, departure.heading + ": " + row.cell(departure.column));
            }
        }
    }

    boolean isOnOrder(Row row) {
        return CellWord.in(row.cell(status.column)).has(CellWord.ORDERED);
    }

    List<Reading.Status> met() {
        return List.copyOf(met.values());
    }

    static boolean isYesOrNo(String cell) {
        Phrase<CellWord> words = CellWord.in(cell);
        return words.is(CellWord.YES) || words.is(CellWord.NO);
    }

    static boolean isStatus(String cell) {
        Phrase<CellWord> words = CellWord.in(cell);
        return words.terms().size() <= 4 && words.hasAny(Set.of(CellWord.GONE, CellWord.GOING, CellWord.PRESENT));
    }

    /** The order of the words decides: "Sold for scrap" has gone, and "Due for disposal" has not. */
    static boolean saysGone(String cell) {
        Phrase<CellWord> words = CellWord.in(cell);
        boolean done = words.has(CellWord.GONE);
        int at = words.indexOf(done ? CellWord.GONE : CellWord.GOING);
        if (at < 0 || words.has(CellWord.UNDONE) || words.part(at - REACH, at).has(CellWord.NOT_YET)) {
            return false;
        }
        return !(done ? words.part(0, at) : words).has(CellWord.PENDING);
    }

    /** Of a remark such as "given away in 2021", unless it speaks of a plan. */
    private static Optional<CalendarDate> yearWithin(String remark) {
        Matcher year = YEAR_IN_TEXT.matcher(remark);
        return year.find() && !CellWord.in(remark).hasAny(Set.of(CellWord.NOT_YET, CellWord.PENDING, CellWord.UNDONE))
                ? Optional.of(new CalendarDate(YearMonth.of(Integer.parseInt(year.group()), 1), false))
                : Optional.empty();
    }

    /** A column, whose header may turn a yes, a no or a date into a status. */
    private final class Source {
        private final int column;
        private final String heading;
        private final boolean yesIsGone;
        private final boolean noIsGone;
        private final DateParser dates;
        private final Map<String, Boolean> gone = new HashMap<>();

        Source(RegisterTable table, int column) {
            this.column = column;
            this.heading = table.heading(column);
            Phrase<HeaderWord> header = HeaderWord.in(heading);
            this.yesIsGone = header.hasAny(Set.of(HeaderWord.DISPOSAL, HeaderWord.INACTIVE, HeaderWord.RETIREMENT))
                    ? !header.hasAny(Set.of(HeaderWord.PLANNED, HeaderWord.END))
                            && !CellWord.in(heading).part(0, 1).hasAny(Set.of(CellWord.NOT_YET, CellWord.PENDING))
                    : saysGone(heading);
            this.noIsGone =
                    !yesIsGone && header.hasAny(Set.of(HeaderWord.ACTIVE, HeaderWord.IN_SERVICE, HeaderWord.HELD));
            DateOrder order = Optional.ofNullable(options.dateOrder())
                    .or(() -> yesIsGone ? DateParser.orderShownBy(table.cells(column)) : Optional.empty())
                    .orElse(DateOrder.DAY_FIRST);
            this.dates = new DateParser(order, Ages.latestYear(options.start()) + FUTURE_YEARS);
        }

        boolean isGone(String cell) {
            return gone.computeIfAbsent(
                    cell,
                    unused -> saysGone(cell)
                            || (yesIsGone && (CellWord.in(cell).is(CellWord.YES) || isPast(cell)))
                            || (noIsGone && CellWord.in(cell).is(CellWord.NO)));
        }

        private boolean isPast(String cell) {
            return dates.parse(cell)
                            .or(() -> yearWithin(cell))
                            .filter(date -> date.year() >= Ages.EARLIEST_YEAR
                                    && date.firstMonth().isBefore(options.start()))
                            .isPresent()
                    && !dates.isEpoch(cell);
        }
    }
}
