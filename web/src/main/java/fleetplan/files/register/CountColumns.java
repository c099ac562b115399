package fleetplan.files.register;

import fleetplan.files.sheet.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the column that says how many units a row stands for. */
final class CountColumns {
    private static final int MAX_TYPICAL_COUNT = 500;
    private static final int MIN_SERIES = 4;
    private static final int MIN_UNIQUE_NUMBERS = 20;

    private static final Set<HeaderWord> SAY_NOTHING_ELSE = EnumSet.of(
            HeaderWord.FILLER,
            HeaderWord.THING,
            HeaderWord.EQUIPMENT,
            HeaderWord.ONE_KIND,
            HeaderWord.THINGS,
            HeaderWord.NUMBER_OF,
            HeaderWord.NUMBER,
            HeaderWord.HELD,
            HeaderWord.TOTAL,
            HeaderWord.ACTIVE);

    private final Claims claims;

    CountColumns(Claims claims) {
        this.claims = claims;
    }

    void byHeader() {
        if (claims.isOpen(Role.COUNT)) {
            claims.giveToBest(
                    Role.COUNT, claims.candidates(Role.COUNT, column -> column.share(Column::isNumber) >= 0.3));
        }
    }

    /** On rows with no ids, small whole numbers are probably counts. Taking each row for one unit would lose the fleet. */
    void byValues() {
        if (!claims.isOpen(Role.COUNT)) {
            return;
        }
        boolean hasIds = claims.has(Role.ID) || claims.unclaimed().anyMatch(CountColumns::holdsUnnamedIds);
        List<Column> likely = claims.unclaimed()
                .filter(column -> hintsAtCount(column)
                        ? !hasIds || column.says(HeaderWord.TOTAL, HeaderWord.THINGS, HeaderWord.ACTIVE)
                        : !hasIds && isUnexplained(column))
                .filter(column -> holdsSmallNumbers(column) && (hintsAtCount(column) || !describesClass(column)))
                .toList();
        List<Column> hinted = likely.stream().filter(CountColumns::hintsAtCount).toList();
        if (!hasIds
                && hinted.size() == 1
                && hinted.get(0).filled() > 0.8
                && (!hinted.get(0).saysOnly(HeaderWord.NUMBER) || hinted.get(0).variety() < 1)) {
            claims.give(Role.COUNT, hinted.get(0));
            claims.notes()
                    .add(hinted.get(0).name() + " holds small whole numbers, and was taken for the count of units.");
        } else if (!likely.isEmpty()) {
            claims.ask(
                    Role.COUNT,
                    "The count of units may be in " + Claims.names(hinted.isEmpty() ? likely : hinted)
                            + ". Without a count, each row is one unit.");
        }
    }

    /** Not years, amounts, flags of 0 and 1, or a numbering of the rows. */
    static boolean holdsSmallNumbers(Column column) {
        double[] numbers = column.numbers();
        if (numbers.length == 0
                || column.share(value -> Column.isNumber(value) && !value.matches("0\\d+")) < 0.9
                || Arrays.stream(numbers).anyMatch(number -> number < 0 || number != Math.rint(number))) {
            return false;
        }
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        long steps = IntStream.range(1, numbers.length)
                .filter(i -> numbers[i] == numbers[i - 1] + 1)
                .count();
        boolean rising = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
        boolean numbering = (numbers.length > 1 && steps >= 0.7 * (numbers.length - 1))
                || (rising && numbers.length >= MIN_SERIES)
                || (numbers.length >= MIN_UNIQUE_NUMBERS && column.variety() > 0.95);
        return !numbering && sorted[sorted.length - 1] > 1 && sorted[sorted.length / 2] <= MAX_TYPICAL_COUNT;
    }

    private static boolean hintsAtCount(Column column) {
        boolean numbersAThing = column.says(HeaderWord.NUMBER) && column.rank(Role.ID) != Headers.UNKNOWN;
        return !numbersAThing
                && column.saysOnly(
                        HeaderWord.HELD, HeaderWord.TOTAL, HeaderWord.ACTIVE, HeaderWord.NUMBER, HeaderWord.THINGS);
    }

    /** Whether nothing in the header says what else the numbers are. */
    private static boolean isUnexplained(Column column) {
        return column.header().terms().stream()
                        .allMatch(term -> term.isEmpty() || !Collections.disjoint(term, SAY_NOTHING_ELSE))
                && column.rank(Role.ID) == Headers.UNKNOWN
                && !Labels.isYear(column.heading());
    }

    private static boolean holdsUnnamedIds(Column column) {
        return column.sample().size() >= MIN_SERIES
                && column.share(value -> Column.isNumber(value) || Column.isDate(value)) < 0.5
                && column.rank(Role.CLASS) == Headers.UNKNOWN
                && IdColumns.holdsCodes(column);
    }

    /** A figure that is the same for all rows of a class, as its seats are. */
    private boolean describesClass(Column column) {
        int kind = claims.indexOf(Role.CLASS);
        Map<String, String> byClass = new HashMap<>();
        int repeats = 0;
        for (Row row : claims.table().sampleRows()) {
            String earlier = byClass.putIfAbsent(row.cell(kind), row.cell(column.index()));
            if (earlier != null && !earlier.equals(row.cell(column.index()))) {
                return false;
            }
            repeats += earlier == null ? 0 : 1;
        }
        return repeats >= 3;
    }
}
