package fleetplan.files.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Separated text: CSV, TSV and the like. */
final class TextFile implements Spreadsheet {
    /** Excel's own way to declare the separator, on the first line. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?(?=[\\r\\n])");

    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table|head|meta|div|style)");
    private static final Pattern JSON = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"");

    private static final char NO_QUOTE = 0xFFFF;

    private final DecodedText decoded;

    TextFile(DecodedText decoded) {
        if (MARKUP.matcher(decoded.text()).lookingAt()) {
            throw UnreadableFileException.wrongKind(
                    "a web page or XML, whatever its name says; Excel can open it and save it as a workbook");
        }
        if (JSON.matcher(decoded.text()).lookingAt()) {
            throw UnreadableFileException.wrongKind("JSON, such as a saved scenario, and not a table");
        }
        this.decoded = decoded;
    }

    @Override
    public List<String> sheetNames() {
        return List.of("");
    }

    @Override
    public Sheet sheet(int index) {
        Matcher declaration = DECLARATION.matcher(decoded.text());
        boolean declared = declaration.lookingAt();
        String text = declared ? decoded.text().substring(declaration.end()) : decoded.text();
        char separator = declared ? declaration.group(1).charAt(0) : Separators.of(text);
        Sheet sheet = read(text, separator, '"');
        return text.startsWith("\"") ? unwrapped(sheet) : sheet;
    }

    @Override
    public long weight() {
        return Weights.of(decoded.text());
    }

    /** A spreadsheet program that expects another separator puts each line in one cell, and saves it in quotes. */
    private Sheet unwrapped(Sheet sheet) {
        if (sheet.width() != 1 || sheet.rows().size() < 2) {
            return sheet;
        }
        StringBuilder lines = new StringBuilder();
        int line = 1;
        for (Row row : sheet.rows()) {
            lines.append("\n".repeat(row.line() - line)).append(row.cell(0));
            line = row.line();
        }
        String text = lines.toString();
        char separator = Separators.of(text);
        boolean isTable = sheet.rows().stream()
                .allMatch(row -> row.cell(0).indexOf(separator) != row.cell(0).lastIndexOf(separator));
        return isTable && sheet.rows().get(0).cell(0).chars().anyMatch(Character::isLetter)
                ? read(text, separator, '"')
                : sheet;
    }

    private Sheet read(String text, char separator, char quote) {
        CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quote)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
        SheetBuilder sheet = new SheetBuilder();
        int line = 0;
        int width = 0;
        try {
            for (CsvRecord row : rows) {
                line = (int) row.getStartingLineNumber();
                List<String> fields =
                        row.getFields().stream().map(TextFile::withoutTextGuard).toList();
                int within = line;
                for (List<String> cells : StrayQuotes.rowsIn(fields, separator, width)) {
                    sheet.addTextRow(within++, cells);
                    width = cells.size() > 1 ? cells.size() : width;
                }
            }
        } catch (CsvParseException fault) {
            if ((fault + " " + fault.getCause()).contains("maximum limit")) {
                throw UnreadableFileException.tooLarge(SheetBuilder.COLUMN_LIMIT, "columns");
            }
            // Many programs write tab-separated text with no quoting at all.
            if (separator == '\t' && quote != NO_QUOTE) {
                return read(text, separator, NO_QUOTE);
            }
            throw UnreadableFileException.damaged("a quotation mark on line " + (line + 1)
                    + " is not closed where its cell ends. Remove it or close it.");
        }
        return sheet.fromText(decoded.guessedEncoding(), separator);
    }

    /** Exports write {@code ="007"} to stop Excel from dropping the zeros. */
    private static String withoutTextGuard(String field) {
        boolean guarded = field.length() >= 3 && field.startsWith("=\"") && field.endsWith("\"");
        return guarded ? field.substring(2, field.length() - 1) : field;
    }
}
