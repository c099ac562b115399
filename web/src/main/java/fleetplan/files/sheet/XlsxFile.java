package fleetplan.files.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.XSSFReader;

/** An XLSX workbook. Sheets are streamed, so only their text is ever held. */
final class XlsxFile implements Spreadsheet {
    private static final int UNPACKED_MEGABYTE_LIMIT = 400;

    private final byte[] file;
    private final XlsxContents contents;

    XlsxFile(byte[] file) {
        this.file = file;
        this.contents = read(file, parts -> XlsxContents.read(parts.getWorkbookData()));
        if (contents.sheets().isEmpty()) {
            throw UnreadableFileException.empty();
        }
    }

    @Override
    public List<String> sheetNames() {
        return contents.sheets().stream().map(XlsxContents.Entry::name).toList();
    }

    @Override
    public Sheet sheet(int index) {
        XlsxContents.Entry entry = contents.sheets().get(index);
        return read(
                file,
                parts -> new XlsxCells(parts, contents.countsFrom1904())
                        .read(parts.getSheet(entry.relationId()))
                        .fromWorkbook(entry.name()));
    }

    private interface Reading<T> {
        T from(XSSFReader parts) throws IOException, OpenXML4JException, XMLStreamException;
    }

    /** Goes through a file on disk, since from a stream POI unpacks the whole workbook into memory. */
    private static <T> T read(byte[] file, Reading<T> reading) {
        try {
            Path copy = Files.createTempFile("fleetplan", ".xlsx");
            try {
                return unpack(Files.write(copy, file), reading);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException noDisk) {
            throw new UncheckedIOException(noDisk);
        }
    }

    private static <T> T unpack(Path file, Reading<T> reading) {
        try (ZipSecureFile zip = new ZipSecureFile(file.toFile())) {
            checkIsWorkbook(zip);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            try {
                return reading.from(new XSSFReader(parts, true));
            } finally {
                parts.revert();
            }
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException fault) {
            if (String.valueOf(fault.getMessage()).contains("Zip bomb")) {
                throw UnreadableFileException.tooLarge(100, "times its packed size once unpacked");
            }
            throw fault instanceof UnreadableFileException refusal
                    ? refusal
                    : UnreadableFileException.damagedWorkbook(fault);
        }
    }

    private static void checkIsWorkbook(ZipSecureFile zip) {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (zip.getEntry("mimetype") != null) {
            throw UnreadableFileException.wrongKind("in OpenDocument format, such as ODS");
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            throw UnreadableFileException.wrongKind("a binary workbook (XLSB)");
        }
        if (entries.stream()
                .noneMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).startsWith("xl"))) {
            boolean office = zip.getEntry("[Content_Types].xml") != null;
            throw UnreadableFileException.wrongKind(
                    office ? "an Office document, but not a workbook" : "a ZIP archive");
        }
        if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > UNPACKED_MEGABYTE_LIMIT * 1024.0 * 1024) {
            throw UnreadableFileException.tooLarge(UNPACKED_MEGABYTE_LIMIT, "MB once unpacked");
        }
    }
}
