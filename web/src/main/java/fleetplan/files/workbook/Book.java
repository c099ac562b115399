package fleetplan.files.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook being written. Finished rows wait in temporary files, which closing it deletes. */
public final class Book implements AutoCloseable {
    private final SXSSFWorkbook workbook = new QuicklyZipped();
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

    /** At the usual level, zipping is the largest part of the wait for a large workbook. */
    private static final class QuicklyZipped extends SXSSFWorkbook {
        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }
    }
}
