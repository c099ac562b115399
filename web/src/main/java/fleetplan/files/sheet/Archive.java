package fleetplan.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The ZIP archive of an XLSX or ODS workbook. Only the parts that are asked for are unpacked, as they are read. */
final class Archive {
    private static final int UNPACKED_MEGABYTE_LIMIT = 400;
    private static final int XLSX_RATIO_LIMIT = 100;

    /** OpenDocument spells out far more for each cell. */
    private static final int ODS_RATIO_LIMIT = 400;

    private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;

    private final ZipFile zip;
    private final int packedBytes;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private long unpackedBytes;

    interface Reader<T> {
        T from(Archive archive) throws IOException, XMLStreamException;
    }

    private Archive(ZipFile zip, int packedBytes) {
        this.zip = zip;
        this.packedBytes = packedBytes;
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    static <T> T read(byte[] file, Reader<T> reader) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            return reader.from(new Archive(zip, file.length));
        } catch (IOException | XMLStreamException | RuntimeException fault) {
            throw fault instanceof UnreadableFileException refusal
                    ? refusal
                    : UnreadableFileException.damagedWorkbook(fault);
        }
    }

    static Spreadsheet workbookIn(byte[] file) {
        return read(
                file, archive -> archive.isOpenDocument() ? new OdsFile(file, archive) : new XlsxFile(file, archive));
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    boolean hasFolder(String folder) {
        return parts.keySet().stream().anyMatch(part -> part.startsWith(folder + "/"));
    }

    InputStream bytes(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("There is no part " + part);
        }
        return zip.getInputStream(entry);
    }

    XmlPart xml(String part) throws IOException, XMLStreamException {
        int ratioLimit = isOpenDocument() ? ODS_RATIO_LIMIT : XLSX_RATIO_LIMIT;
        return new XmlPart(bytes(part), read -> count(read, ratioLimit));
    }

    private boolean isOpenDocument() {
        return has("mimetype");
    }

    /** Counts what really comes out, since an archive may understate its sizes. */
    private void count(int read, int ratioLimit) {
        unpackedBytes += read;
        if (unpackedBytes > (long) UNPACKED_MEGABYTE_LIMIT << 20) {
            throw UnreadableFileException.tooLarge(UNPACKED_MEGABYTE_LIMIT, "MB once unpacked");
        }
        if (unpackedBytes > ALWAYS_ALLOWED_BYTES + (long) ratioLimit * packedBytes) {
            throw UnreadableFileException.tooLarge(ratioLimit, "times its packed size once unpacked");
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
