package fleetplan.files.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import fleetplan.engine.internal.Digits;
import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.text.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tables as CSV that Excel opens correctly, and in which no one's text becomes a formula. */
public final class CsvFile {
    private static final Pattern FORMULA_START = Pattern.compile("^(\\s*[=+\\-@＝＋－＠]|[\\t\\r\\n])");
    private static final int SPREADSHEET_DIGITS = 15;

    private CsvFile() {}

    /** Excel splits on semicolons where the reader writes a decimal comma, so the locale decides both. */
    public static void write(StreamedTable table, Locale locale, OutputStream out) throws IOException {
        boolean decimalComma = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without a byte-order mark Excel reads the file in a legacy code page.
        text.write('\uFEFF');
        try (CsvWriter csv =
                CsvWriter.builder().fieldSeparator(decimalComma ? ';' : ',').build(text)) {
            csv.writeRecord(table.headings().stream().map(CsvFile::inert).toList());
            table.rows()
                    .get()
                    .forEachOrdered(row -> csv.writeRecord(
                            row.stream().map(cell -> field(cell, decimalComma)).toList()));
        }
    }

    private static String field(Cell cell, boolean decimalComma) {
        if (!cell.isNumber()) {
            return inert(cell.text());
        }
        boolean percent = cell.kind() == Cell.Kind.PERCENT;
        double rounded = Digits.rounded(percent ? 100 * cell.number() : cell.number(), SPREADSHEET_DIGITS);
        return Figures.exact(rounded).replace('.', decimalComma ? ',' : '.') + (percent ? "%" : "");
    }

    private static String inert(String text) {
        return FORMULA_START.matcher(text).find() ? "'" + text : text;
    }
}
