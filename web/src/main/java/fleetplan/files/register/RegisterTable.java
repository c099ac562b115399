package fleetplan.files.register;

import fleetplan.engine.register.ClassNames;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Sheet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A sheet split into its titles, its header, and the rows below.
 *
 * @param header null where the sheet has none
 */
public record RegisterTable(
        Sheet sheet, List<Row> above, @Nullable Row header, List<Row> rows, int width) {
    static final int SAMPLE = 500;

    private static final int ROWS_SEARCHED = 50;
    private static final int MIN_KNOWN_BESIDE_DATE = 3;

    /** Finds the header, unless its line is given; line 0 stands for no header. */
    static RegisterTable of(Sheet sheet, @Nullable Integer headerLine, Collection<String> namedColumns) {
        List<Row> all = sheet.rows();
        int at = headerLine == null
                ? likeliestHeader(sheet, namedColumns)
                : (int) all.stream().takeWhile(row -> row.line() <= headerLine).count() - 1;
        return at < 0
                ? new RegisterTable(sheet, List.of(), null, all, sheet.width())
                : withHeaderAt(sheet, at, sheet.width());
    }

    /** Empty where the column has no header. */
    public String heading(int column) {
        return header == null ? "" : header.cell(column);
    }

    /** The column as a message names it: its header in quotes, or its letter. */
    String name(int column) {
        return heading(column).isEmpty() ? "column " + letter(column) : '"' + heading(column) + '"';
    }

    public static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }

    /** The columns with this header, or else the one with this letter. */
    List<Integer> columnsNamed(String name) {
        String key = ClassNames.key(name);
        List<Integer> byHeading = columns()
                .filter(column -> ClassNames.key(heading(column)).equals(key))
                .boxed()
                .toList();
        return byHeading.isEmpty()
                ? columns()
                        .filter(column -> letter(column).equalsIgnoreCase(key))
                        .boxed()
                        .toList()
                : byHeading;
    }

    IntStream columns() {
        return IntStream.range(0, width);
    }

    List<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** The first values of a column, enough to tell what kind they are. */
    List<String> sample(int column) {
        return values(column).limit(SAMPLE).toList();
    }

    Stream<String> values(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !Labels.isNothing(cell));
    }

    List<Row> sampleRows() {
        return rows.subList(0, Math.min(SAMPLE, rows.size()));
    }

    /** The columns that are headed by a year and hold something other than years. */
    List<Integer> yearsAcross() {
        return columns()
                .filter(column -> Labels.isYear(heading(column)))
                .filter(column -> {
                    List<String> values = sample(column);
                    return values.stream().filter(Labels::isYear).count() * 2 <= values.size();
                })
                .boxed()
                .toList();
    }

    private static RegisterTable withHeaderAt(Sheet sheet, int at, int width) {
        List<Row> all = sheet.rows();
        if (at + 1 < all.size() && numbersColumns(all.get(at + 1))) {
            List<Row> above = Stream.concat(all.subList(0, at).stream(), Stream.of(all.get(at + 1)))
                    .toList();
            return new RegisterTable(sheet, above, all.get(at), all.subList(at + 2, all.size()), width);
        }
        return new RegisterTable(sheet, all.subList(0, at), all.get(at), all.subList(at + 1, all.size()), width);
    }

    /** Official forms put 1, 2, 3 and so on under their headers. */
    private static boolean numbersColumns(Row row) {
        return row.size() > 3
                && IntStream.range(0, row.size())
                        .allMatch(column -> row.cell(column).equals(Integer.toString(column + 1)));
    }

    /** The earliest of the rows that look most like a header; -1 where that row is already data. */
    private static int likeliestHeader(Sheet sheet, Collection<String> namedColumns) {
        Set<String> named = namedColumns.stream().map(ClassNames::key).collect(Collectors.toSet());
        List<Row> first =
                sheet.rows().subList(0, Math.min(ROWS_SEARCHED, sheet.rows().size()));
        long fullest =
                first.stream().mapToLong(row -> filled(row).count()).max().orElse(0);
        int best = -1;
        long bestScore = -1;
        for (int at = 0; at < first.size(); at++) {
            Row row = first.get(at);
            long filled = filled(row).count();
            long years = filled(row).filter(Labels::isYear).count();
            boolean grid = years > 0
                    && at + 1 < first.size()
                    && withHeaderAt(sheet, at, row.size()).yearsAcross().size() == years;
            long known = filled(row)
                    .filter(cell -> named.contains(ClassNames.key(cell)) || Headers.isKnown(cell))
                    .count();
            // A cell such as "Class 4" may look like a header, but not in a row that holds a unit's year or date.
            boolean dated = years > 0 || filled(row).anyMatch(Column::isPlainlyDate);
            long evidence = grid && (years > 1 || filled <= 2)
                    ? known + years
                    : dated && known < MIN_KNOWN_BESIDE_DATE ? 0 : known;
            long score = filled == 1 && fullest > 1 ? 0 : 2 * evidence + (2 * filled > fullest ? 3 : 0);
            if (score > bestScore) {
                best = dated && evidence == 0 ? -1 : at;
                bestScore = score;
            }
        }
        return best;
    }

    private static Stream<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty());
    }
}
