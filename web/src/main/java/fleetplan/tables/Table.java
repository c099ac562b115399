package fleetplan.tables;

import fleetplan.text.Figures;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table that pages, CSV files and workbooks all read. The first cell of a row is its heading.
 *
 * @param id unique within a page; also its element's id and its name in a download's address
 */
public record Table(String id, String caption, List<String> headings, List<List<Cell>> rows) {
    // Widths are in digits.
    private static final int MAX_ROOMY_WIDTH = 76;
    private static final int CELL_PADDING = 2;
    private static final int MIN_TEXT_WIDTH = 10;

    public Table {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /** The decimals of each column's amounts. */
    public int[] decimals() {
        return IntStream.range(0, headings.size())
                .map(column -> Figures.decimalsFor(column(column)
                        .filter(cell -> cell.kind() == Cell.Kind.AMOUNT)
                        .mapToDouble(Cell::number)))
                .toArray();
    }

    /** Whether its figures need small type to fit beside the editor on a laptop's screen, at its {@link #decimals}. */
    public boolean isDense(int[] decimals) {
        return IntStream.range(1, headings.size())
                        .map(column -> column(column)
                                .filter(Cell::isNumber)
                                .mapToInt(cell -> cell.shown(decimals[column]).length() + CELL_PADDING)
                                .max()
                                .orElse(MIN_TEXT_WIDTH))
                        .sum()
                > MAX_ROOMY_WIDTH;
    }

    public boolean isTextColumn(int column) {
        return column(column).anyMatch(cell -> cell.kind() == Cell.Kind.TEXT)
                && column(column).noneMatch(Cell::isNumber);
    }

    private Stream<Cell> column(int column) {
        return rows.stream().map(row -> row.get(column));
    }
}
