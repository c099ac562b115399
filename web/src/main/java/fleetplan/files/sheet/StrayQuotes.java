package fleetplan.files.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Two stray quotation marks, such as ditto or inch marks, make the lines between them read as one cell. */
final class StrayQuotes {
    private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");
    private static final Pattern NUMBER_OR_DATE = Pattern.compile(" *\\d[\\d./:-]* *");
    private static final int MAX_LINES = Sheet.ROW_LIMIT;

    private StrayQuotes() {}

    /**
     * The record's lines as rows of their own, where most are as wide as the table and hold a number or a date in the same
     * column. Otherwise its line breaks are part of its cells, and it is the only row.
     */
    static List<List<String>> rowsIn(List<String> fields, char separator, int width) {
        if (width < 2 || fields.stream().noneMatch(StrayQuotes::hasLineBreak)) {
            return List.of(fields);
        }
        List<List<String>> lines = byLine(fields, Pattern.compile(Pattern.quote(String.valueOf(separator))));
        long written = lines.stream().filter(line -> line.size() > 1).count();
        boolean areRows = IntStream.range(0, width).anyMatch(column -> {
            long alike = lines.stream()
                    .filter(line -> line.size() == width
                            && NUMBER_OR_DATE.matcher(line.get(column)).matches())
                    .count();
            return alike >= 2 && 2 * alike > written;
        });
        return areRows ? lines : List.of(fields);
    }

    private static List<List<String>> byLine(List<String> fields, Pattern separator) {
        List<List<String>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        for (String field : fields) {
            if (!hasLineBreak(field)) {
                lines.get(lines.size() - 1).add(field);
                continue;
            }
            String[] pieces = LINE_BREAK.split('"' + field + '"', MAX_LINES);
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0) {
                    lines.add(new ArrayList<>());
                }
                lines.get(lines.size() - 1).addAll(List.of(separator.split(pieces[i], SheetBuilder.COLUMN_LIMIT)));
            }
        }
        return lines;
    }

    private static boolean hasLineBreak(String field) {
        return field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0;
    }
}
