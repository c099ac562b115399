package fleetplan.web.views.curves;

import fleetplan.files.records.Grid;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/** A file or a paste, with the sheet that was last looked at kept ready. */
final class RecordsFile {
    private static final int SHEETS_TRIED = 10;

    private final String name;
    private final long sourceWeight;
    private final List<String> sheetNames;
    private final IntFunction<Sheet> read;
    private final int likeliest;
    private int lastIndex;
    private Sheet last;
    private LongConsumer weighed = weight -> {};

    private RecordsFile(String name, long sourceWeight, List<String> sheetNames, IntFunction<Sheet> read) {
        this.name = name;
        this.sourceWeight = sourceWeight;
        this.sheetNames = sheetNames;
        this.read = read;
        lastIndex = Math.max(0, sheetNames.indexOf("Curves"));
        last = read.apply(lastIndex);
        for (int next = 1; next < Math.min(SHEETS_TRIED, sheetNames.size()) && !hasFigures(last); next++) {
            Sheet sheet = read.apply(next);
            if (hasFigures(sheet)) {
                last = sheet;
                lastIndex = next;
            }
        }
        likeliest = lastIndex;
    }

    private static boolean hasFigures(Sheet sheet) {
        return Grid.of(sheet, Locale.ROOT).hasNamedFigures();
    }

    static RecordsFile ofFile(String name, byte[] content) {
        Spreadsheet file = Spreadsheet.open(content);
        return new RecordsFile(name, file.weight(), file.sheetNames(), file::sheet);
    }

    static RecordsFile pasted(String text) {
        return new RecordsFile("your paste", 2L * text.length(), List.of(""), index -> Spreadsheet.paste(text));
    }

    String name() {
        return name;
    }

    /** Tells its weight in bytes now, and again whenever another sheet is read. */
    synchronized void reportWeightTo(LongConsumer listener) {
        weighed = listener;
        weighed.accept(sourceWeight + last.weight());
    }

    /** The chosen sheet: at first one named Curves, as in Fleetplan's own workbook, or else the first with figures. */
    synchronized Grid grid(Choices choices, Locale locale) {
        int index = choices.sheet(sheetNames, likeliest);
        if (index != lastIndex) {
            last = read.apply(index);
            lastIndex = index;
            weighed.accept(sourceWeight + last.weight());
        }
        return Grid.of(last, locale);
    }
}
