package fleetplan.tables;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A table for downloads, whose rows are made as they are written, so that it may be of any length. */
public record StreamedTable(String caption, List<String> headings, Supplier<Stream<List<Cell>>> rows) {
    public static StreamedTable of(Table table) {
        return new StreamedTable(table.caption(), table.headings(), table.rows()::stream);
    }
}
