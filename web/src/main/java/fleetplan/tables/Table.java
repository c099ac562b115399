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

    public boolean isTextColumn(int column) {
        return column(column).anyMatch(cell -> cell.kind() == Cell.Kind.TEXT)
                && column(column).noneMatch(Cell::isNumber);
    }

    private Stream<Cell> column(int column) {
        return rows.stream().map(row -> row.get(column));
    }
}
