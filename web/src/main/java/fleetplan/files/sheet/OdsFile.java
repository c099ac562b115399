package fleetplan.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;

/** An OpenDocument spreadsheet. All its sheets are in one part, which is streamed. */
final class OdsFile implements Spreadsheet {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    private final byte[] file;
    private final List<Entry> sheets = new ArrayList<>();

    private record Entry(String name, int place, boolean hidden) {}

    OdsFile(byte[] file, Archive archive) throws IOException, XMLStreamException {
        checkIsReadable(archive);
        this.file = file;
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        try (XmlPart xml = archive.xml(CONTENT)) {
            while (xml.nextWithin("spreadsheet")) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("family").equals("table") ? xml.keptAttribute("name") : "";
                } else if (xml.name().equals("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.name().equals("table")) {
                    boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
                    sheets.add(new Entry(xml.keptAttribute("name"), sheets.size(), hidden));
                    xml.skip();
                }
            }
        }
        if (sheets.isEmpty()) {
            throw UnreadableFileException.empty();
        }
        sheets.sort(Comparator.comparing(Entry::hidden));
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(Entry::name).toList();
    }

    @Override
    public Sheet sheet(int index) {
        Entry entry = sheets.get(index);
        return Archive.read(file, archive -> {
            try (XmlPart xml = archive.xml(CONTENT)) {
                int place = 0;
                while (xml.nextWithin("spreadsheet")) {
                    if (xml.name().equals("table")) {
                        if (place++ == entry.place()) {
                            return readTable(xml).fromWorkbook(entry.name());
                        }
                        xml.skip();
                    }
                }
                throw new IOException("There is no sheet " + entry.name());
            }
        });
    }

    @Override
    public long weight() {
        return file.length + Weights.of(sheetNames());
    }

    private static void checkIsReadable(Archive archive) throws IOException, XMLStreamException {
        try (InputStream type = archive.bytes("mimetype")) {
            if (!new String(type.readNBytes(100), StandardCharsets.US_ASCII).contains("spreadsheet")) {
                throw UnreadableFileException.wrongKind("an OpenDocument file, but not a spreadsheet");
            }
        }
        if (archive.has(MANIFEST)) {
            try (XmlPart xml = archive.xml(MANIFEST)) {
                while (xml.nextWithin("manifest")) {
                    if (xml.name().equals("encryption-data")) {
                        throw UnreadableFileException.passwordProtected();
                    }
                }
            }
        }
    }

    private static SheetBuilder readTable(XmlPart xml) throws XMLStreamException {
        SheetBuilder sheet = new SheetBuilder();
        List<CellRangeAddress> merged = new ArrayList<>();
        int line = 1;
        while (xml.nextWithin("table")) {
            if (xml.name().equals("table-row")) {
                int times = times(xml, "number-rows-repeated");
                List<String> values = readRow(xml, line, merged);
                // The empty rest of a sheet is written as one row, repeated a million times.
                for (int i = 0; i < times && !values.isEmpty(); i++) {
                    sheet.addWorkbookRow(line + i, values);
                }
                line = Math.addExact(line, times);
            }
        }
        merged.forEach(sheet::fillDown);
        return sheet;
    }

    private static List<String> readRow(XmlPart xml, int line, List<CellRangeAddress> merged)
            throws XMLStreamException {
        List<String> values = new ArrayList<>();
        int column = 0;
        while (xml.nextWithin("table-row")) {
            int times = times(xml, "number-columns-repeated");
            int rows = times(xml, "number-rows-spanned");
            String value = readCell(xml);
            for (int i = 0; i < times && !value.isEmpty(); i++) {
                SheetBuilder.put(values, column + i, value);
            }
            if (rows > 1 && !value.isEmpty()) {
                merged.add(new CellRangeAddress(line - 1, line + rows - 2, column, column));
                if (merged.size() > Sheet.ROW_LIMIT) {
                    throw UnreadableFileException.tooLarge(Sheet.ROW_LIMIT, "merged cells");
                }
            }
            column = Math.addExact(column, times);
        }
        return values;
    }

    private static String readCell(XmlPart xml) throws XMLStreamException {
        String number = xml.attribute("value");
        String date = xml.attribute("date-value");
        String truth = xml.attribute("boolean-value");
        String shown = xml.paragraphs();
        if (!date.isEmpty()) {
            return date.split("T", 2)[0];
        }
        if (!truth.isEmpty()) {
            return truth.equals("true") ? "TRUE" : "FALSE";
        }
        // What is shown keeps the leading zeros of an id, and names a formula's error.
        boolean asShown =
                number.isEmpty() || shown.startsWith("#") || (shown.startsWith("0") && shown.matches("\\d{2,}"));
        return asShown ? shown : CellFormat.GENERAL.text(Double.parseDouble(number), false);
    }

    private static int times(XmlPart xml, String attribute) {
        String times = xml.attribute(attribute);
        return times.isEmpty() ? 1 : Math.max(1, Integer.parseInt(times));
    }
}
