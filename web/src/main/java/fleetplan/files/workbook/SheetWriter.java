package fleetplan.files.workbook;

import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** Writes one sheet from the top down. Numbers stay numbers, at full precision, and text is never a formula. */
public final class SheetWriter {
    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;

    /** Leaves room for the note that says where a sheet stops. */
    private static final int LAST_ROW = EXCEL.getLastRowIndex() - 2;

    /** A sheet of tables stops here, since a larger one would take minutes to download. */
    private static final long MAX_CELLS_OF_TABLES = 1_000_000;

    /** A long list's formats and column widths are judged from its first rows. */
    private static final int ROWS_SAMPLED = 1_000;

    private static final int MIN_WIDTH = 8;
    private static final int MAX_WIDTH = 60;
    private static final int MAX_HEADING_WIDTH = 22;
    private static final int WIDTH_OF_A_CHARACTER = 256;

    private final Sheet sheet;
    private final Styles styles;
    private final Map<Integer, Integer> widths = new TreeMap<>();
    private int nextRow;

    SheetWriter(Sheet sheet, Styles styles) {
        this.sheet = sheet;
        this.styles = styles;
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }

    public SheetWriter title(String text) {
        write(sheet.createRow(nextRow++), 0, Cell.text(text), styles.title());
        return this;
    }

    /** A line of plain text. */
    public SheetWriter note(String text) {
        Cell cell = Cell.text(text);
        write(sheet.createRow(nextRow++), 0, cell, styles.of(cell, 0));
        return this;
    }

    /** A heading, an empty row below whatever came before. */
    public SheetWriter caption(String text) {
        nextRow += Integer.signum(nextRow);
        write(sheet.createRow(nextRow++), 0, Cell.text(text), styles.caption());
        return this;
    }

    /** A table under its caption, an empty row below whatever came before. */
    public SheetWriter table(Table table) {
        caption(table.caption());
        Row headings = sheet.createRow(nextRow++);
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            write(headings, column, Cell.text(heading), styles.heading(column == 0 || table.isTextColumn(column)));
            widen(column, Math.min(MAX_HEADING_WIDTH, heading.length()));
        }
        int[] decimals = table.decimals();
        for (List<Cell> row : table.rows()) {
            write(row, decimals);
            for (int column = 0; column < row.size(); column++) {
                widen(column, row.get(column).shown(decimals[column]).length());
            }
        }
        return this;
    }

    /** Tables one below another, each made only when its turn comes. A note marks where too many are cut off. */
    void tables(List<Supplier<Table>> tables, String whereTheRestAre) {
        sheet.createFreezePane(1, 0);
        long cells = 0;
        for (int written = 0; written < tables.size(); written++) {
            if (cells > MAX_CELLS_OF_TABLES) {
                stop("This sheet stops after " + written + " of " + tables.size() + " tables. " + whereTheRestAre);
                return;
            }
            Table table = tables.get(written).get();
            table(table);
            cells += (table.rows().size() + 1L) * table.headings().size();
        }
    }

    /** A table of any length that ends the sheet, with fixed headings and filters. */
    void list(StreamedTable list) {
        Iterator<List<Cell>> rows = list.rows().get().iterator();
        List<List<Cell>> sample = new ArrayList<>();
        while (sample.size() < ROWS_SAMPLED && rows.hasNext()) {
            sample.add(rows.next());
        }
        Table start = new Table("", list.caption(), list.headings(), sample);
        table(start);
        int headingRow = nextRow - sample.size() - 1;
        int[] decimals = start.decimals();
        while (nextRow <= LAST_ROW && rows.hasNext()) {
            write(rows.next(), decimals);
        }
        sheet.createFreezePane(0, headingRow + 1);
        sheet.setRepeatingRows(new CellRangeAddress(headingRow, headingRow, -1, -1));
        sheet.setAutoFilter(new CellRangeAddress(headingRow, nextRow - 1, 0, decimals.length - 1));
        if (rows.hasNext()) {
            stop("A sheet holds no more rows. The rest are in this table's CSV download.");
        }
    }

    void fitColumns() {
        // The margin makes room for bold type and a filter's button.
        widths.forEach((column, width) -> sheet.setColumnWidth(
                column, (Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, width)) + 3) * WIDTH_OF_A_CHARACTER));
    }

    private void stop(String why) {
        nextRow++;
        write(sheet.createRow(nextRow++), 0, Cell.text(why), styles.caption());
    }

    private void widen(int column, int characters) {
        widths.merge(column, characters, Math::max);
    }

    private void write(List<Cell> cells, int[] decimals) {
        Row row = sheet.createRow(nextRow++);
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            if (!cell.equals(Cell.EMPTY)) {
                write(row, column, cell, styles.of(cell, decimals[column]));
            }
        }
    }

    private static void write(Row row, int column, Cell cell, CellStyle style) {
        var written = row.createCell(column);
        written.setCellStyle(style);
        if (cell.isNumber()) {
            written.setCellValue(cell.number());
        } else if (!cell.text().isEmpty()) {
            written.setCellValue(cell.text().substring(0, Math.min(cell.text().length(), EXCEL.getMaxTextLength())));
        }
    }
}
