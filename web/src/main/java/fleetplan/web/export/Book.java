package fleetplan.web.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook being written. Finished rows wait in temporary files, which closing it deletes. */
public final class Book implements AutoCloseable {
    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Styles styles = new Styles(workbook);
    private final List<SheetWriter> sheets = new ArrayList<>();

    Book() {
        // Some spreadsheet programs take Zip64 for damage.
        workbook.setZip64Mode(Zip64Mode.AsNeeded);
        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Fleetplan");
    }

    /** Adds a sheet. Its name is the program's own, never a user's text, and has at most 31 characters. */
    public SheetWriter sheet(String name) {
        SheetWriter sheet = new SheetWriter(workbook.createSheet(name), styles);
        sheets.add(sheet);
        return sheet;
    }

    void write(OutputStream out) throws IOException {
        sheets.forEach(SheetWriter::fitColumns);
        workbook.write(out);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
