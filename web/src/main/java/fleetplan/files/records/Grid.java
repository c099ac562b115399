package fleetplan.files.records;

import fleetplan.files.register.Headers;
import fleetplan.files.register.RegisterTable;
import fleetplan.files.sheet.Row;
import fleetplan.files.sheet.Sheet;
import fleetplan.text.NumberParser;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet's figures under their headings, turned upright if its ages run across. */
public final class Grid {
    /** Stands for no column. */
    public static final int NONE = -1;

    private static final int ROWS_SEARCHED = 50;
    private static final int MAX_COLUMNS = 200;

    /** The whole cell, so that a "Total loss" or a "Total station" stays a record. */
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:.+ |sub-?)?totals?|totals? (?:for|of) .+|sum|average|mean|summe|gesamt|totale|razem|итого|всего|разом):?");

    private final List<String> headings;
    private final List<Row> rows;
    private final boolean across;
    private final Locale locale;

    /** Where {@code across}, each of the rows is a column, headed by its first cell. */
    private Grid(List<String> headings, List<Row> rows, boolean across, Locale locale) {
        this.headings = headings;
        this.rows = rows;
        this.across = across;
        this.locale = locale;
    }

    public static Grid of(Sheet sheet, Locale reader) {
        Locale locale = sheet.locale(reader);
        List<Row> all = sheet.rows();
        List<Row> first = all.subList(0, Math.min(ROWS_SEARCHED, all.size()));
        NumberParser parser = NumberParser.forLocale(locale);
        Predicate<String> isNumber = cell -> parser.parse(cell).isPresent();
        List<Row> labelled = first.stream()
                .filter(row -> row.size() > 2 && !isNumber.test(row.cell(0)))
                // A row may have no figure for the first age, as resale has none for a new unit.
                .filter(row -> isNumber.test(row.cell(1))
                        || (row.cell(1).matches("[\\p{Pd}−]*") && isNumber.test(row.cell(2))))
                .toList();
        if (labelled.stream().anyMatch(row -> Headings.AGE.applyAsInt(row.cell(0)) == 0)) {
            return new Grid(labelled.stream().map(row -> row.cell(0)).toList(), labelled, true, locale);
        }
        int header = IntStream.range(0, first.size())
                .filter(at ->
                        first.get(at).cells().stream().filter(Headings::isKnown).count() >= 2)
                .filter(at -> first.get(at).cells().stream().noneMatch(isNumber))
                .findFirst()
                .orElseGet(() -> (int) first.stream()
                                .takeWhile(row -> row.cells().stream().noneMatch(isNumber))
                                .count()
                        - 1);
        List<String> headings = IntStream.range(0, Math.min(MAX_COLUMNS, sheet.width()))
                .mapToObj(column -> header < 0 ? "" : all.get(header).cell(column))
                .toList();
        return new Grid(headings, all.subList(header + 1, all.size()), false, locale);
    }

    /** Whether a heading names a curve's amounts, with rows under it. A cover sheet has none. */
    public boolean hasNamedFigures() {
        return height() > 0 && headings.stream().anyMatch(Headings::namesFigures);
    }

    public int width() {
        return headings.size();
    }

    public int height() {
        return across ? rows.stream().mapToInt(Row::size).max().orElse(1) - 1 : rows.size();
    }

    public String heading(int column) {
        return column == NONE ? "" : headings.get(column);
    }

    /** The heading, or failing that the letter. */
    public String name(int column) {
        return heading(column).isEmpty() ? "Column " + RegisterTable.letter(column) : heading(column);
    }

    /** Empty in {@link #NONE}. */
    public String cell(int row, int column) {
        if (column == NONE) {
            return "";
        }
        return across ? rows.get(column).cell(row + 1) : rows.get(row).cell(column);
    }

    /** Whether the row sums up others, going by its first cell that is not empty. */
    public boolean isTotal(int row) {
        return IntStream.range(0, width())
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(TOTAL.asMatchPredicate());
    }

    /** The line of the file that a cell is on. */
    public int line(int row, int column) {
        return rows.get(across ? column : row).line();
    }

    public List<String> cells(int column) {
        return IntStream.range(0, height()).mapToObj(row -> cell(row, column)).toList();
    }

    /** What settles a number or a date that its column leaves open. */
    public Locale locale() {
        return locale;
    }

    public NumberParser numbers(int column) {
        return NumberParser.forColumn(cells(column), locale);
    }

    /** The first of the columns whose heading ranks best, other than those taken; {@link #NONE} if none fits. */
    public int best(ToIntFunction<String> rank, Collection<Integer> taken) {
        return IntStream.range(0, width())
                .boxed()
                .filter(column -> !taken.contains(column) && rank.applyAsInt(heading(column)) != Headers.UNKNOWN)
                .min(Comparator.comparingInt(column -> rank.applyAsInt(heading(column))))
                .orElse(NONE);
    }
}
