package fleetplan.web.views.curves;

import fleetplan.files.records.Grid;
import fleetplan.files.sheet.Sheet;
import fleetplan.files.sheet.Spreadsheet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** A file or a paste, with the sheet that was last looked at kept ready. */
final class RecordsFile {
    private final String name;
    private final int bytes;
    private final List<String> sheetNames;
    private final IntFunction<Sheet> read;
    private int lastIndex;
    private Sheet last;

    private RecordsFile(String name, int bytes, List<String> sheetNames, IntFunction<Sheet> read) {
        this.name = name;
        this.bytes = bytes;
        this.sheetNames = sheetNames;
        this.read = read;
        last = read.apply(0);
    }

    static RecordsFile ofFile(String name, byte[] content) {
        Spreadsheet file = Spreadsheet.open(content);
        return new RecordsFile(name, content.length, file.sheetNames(), file::sheet);
    }

    static RecordsFile pasted(String text) {
        return new RecordsFile("your paste", text.length(), List.of(""), index -> Spreadsheet.paste(text));
    }

    String name() {
        return name;
    }

    int bytes() {
        return bytes;
    }

    /** The chosen sheet: at first one named Curves, as in Fleetplan's own workbook, or else the first. */
    synchronized Grid grid(Choices choices, Locale locale) {
        int index = choices.sheet(sheetNames, Math.max(0, sheetNames.indexOf("Curves")));
        if (index != lastIndex) {
            last = read.apply(index);
            lastIndex = index;
        }
        return Grid.of(last, locale);
    }
}
