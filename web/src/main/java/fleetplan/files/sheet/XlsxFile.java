package fleetplan.files.sheet;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** An XLSX workbook, Transitional or Strict. Sheets are streamed, so only their text is ever held. */
final class XlsxFile implements Spreadsheet {
    private final byte[] file;
    private final XlsxContents contents;

    XlsxFile(byte[] file, Archive archive) throws IOException, XMLStreamException {
        if (archive.has("xl/workbook.bin")) {
            throw UnreadableFileException.wrongKind("a binary workbook (XLSB)");
        }
        if (!archive.hasFolder("xl")) {
            throw UnreadableFileException.wrongKind(
                    archive.has("[Content_Types].xml") ? "an Office document, but not a workbook" : "a ZIP archive");
        }
        this.file = file;
        this.contents = XlsxContents.read(archive);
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
        return Archive.read(
                file,
                archive -> new XlsxCells(archive, contents)
                        .read(archive.xml(entry.part()))
                        .fromWorkbook(entry.name()));
    }

    @Override
    public long weight() {
        return file.length + Weights.of(sheetNames());
    }
}
