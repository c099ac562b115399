package fleetplan.files.sheet;

import fleetplan.text.NumberParser;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A table of text. A workbook's numbers come as {@link NumberParser#unambiguous} prints them, or with the leading zeros
 * that their format shows, and its dates as {@code 2019-02-28}. A cell merged over several rows is repeated in each.
 *
 * @param name empty for a text file or a paste
 * @param rows those that hold something
 * @param emptyRows how many empty rows lay between and around them
 * @param guessedEncoding the encoding of a text file that is not Unicode, which a page should show
 * @param semicolons whether semicolons separate the cells, which is the custom where the decimal mark is a comma
 * @param weight about the bytes that it takes in memory, its text included
 */
public record Sheet(
        String name,
        List<Row> rows,
        int emptyRows,
        @Nullable Charset guessedEncoding,
        boolean semicolons,
        long weight) {
    public static final Sheet EMPTY = new Sheet("", List.of(), 0, null, false, 0);

    /** The most rows of data; a few more are let through for a title and a header. */
    public static final int ROW_LIMIT = 200_000;

    public Sheet {
        rows = List.copyOf(rows);
    }

    /** The number of columns in the widest row. */
    public int width() {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /** What settles a number that its column leaves open: the separator, and failing that the reader's locale. */
    public Locale locale(Locale reader) {
        return semicolons ? Locale.GERMANY : reader;
    }

    /** The column's cell in every row. */
    List<String> column(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    public NumberParser numbers(int column, Locale reader) {
        return NumberParser.forColumn(column(column), locale(reader));
    }
}
