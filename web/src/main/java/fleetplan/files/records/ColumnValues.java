package fleetplan.files.records;

import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Limits;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateParser;
import fleetplan.text.NumberParser;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a column could hold, going by a sample of its cells and not by its heading. */
final class ColumnValues {
    private static final int SAMPLE = 200;

    private final List<String> cells;
    private final NumberParser numbers;
    private final DateParser dates;
    private final int latestYear;

    ColumnValues(Grid grid, int column, int latestYear) {
        this.latestYear = latestYear;
        List<String> filled =
                grid.cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
        int size = Math.min(SAMPLE, filled.size());
        cells = IntStream.range(0, size)
                .mapToObj(i -> filled.get((int) ((long) i * filled.size() / size)))
                .toList();
        numbers = NumberParser.forColumn(cells, grid.locale());
        dates = DateParser.forColumn(cells, latestYear, grid.locale());
    }

    /** Figures, other than the 0s and 1s that stand for no and yes. */
    boolean mayBeAmounts() {
        return mostly(cell -> numbers.parseAmount(cell).isPresent())
                && cells.stream()
                        .flatMapToDouble(cell -> numbers.parseAmount(cell).stream())
                        .anyMatch(value -> value != 0 && value != 1);
    }

    /** Stricter, for a column that no heading vouches for: there {@code 12m} may be months or metres. */
    boolean looksLikeAmounts() {
        return mayBeAmounts() && mostlyNumbers(value -> true) && !looksLikeDates();
    }

    boolean mayBeAges() {
        return mostlyNumbers(value -> value >= 0 && value < Limits.AGES);
    }

    boolean mayBeDates() {
        return mostly(cell -> date(cell).isPresent());
    }

    /** Stricter: a plain number counts only as a year in full, since any amount may be a spreadsheet's day number. */
    boolean looksLikeDates() {
        return mostly(
                cell -> date(cell).isPresent() && (numbers.parse(cell).isEmpty() || cell.matches("(?:19|20)\\d\\d")));
    }

    double meanYear() {
        return cells.stream()
                .flatMap(cell -> date(cell).stream())
                .mapToInt(CalendarDate::year)
                .average()
                .orElse(0);
    }

    private Optional<CalendarDate> date(String cell) {
        return dates.parse(cell).filter(date -> date.year() >= Ages.EARLIEST_YEAR && date.year() <= latestYear);
    }

    private boolean mostlyNumbers(DoublePredicate test) {
        return mostly(cell -> numbers.parse(cell).stream().anyMatch(test));
    }

    private boolean mostly(Predicate<String> test) {
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }
}
