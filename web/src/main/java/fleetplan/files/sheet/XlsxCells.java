package fleetplan.files.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Streams a sheet's cells into text. POI's own sheet handler is passed over because it formats numbers for display,
 * turns a formula's text result such as 007 into a number, and knows nothing of merged cells or dates from 1904.
 */
final class XlsxCells {
    /** Excel itself stops at about 65,000. */
    private static final int STYLE_LIMIT = 500_000;

    private final List<String> sharedStrings = new ArrayList<>();
    private final List<CellFormat> formatOfStyle = new ArrayList<>();
    private final boolean countsFrom1904;

    XlsxCells(Archive archive, XlsxContents contents) throws IOException, XMLStreamException {
        this.countsFrom1904 = contents.countsFrom1904();
        if (archive.has(contents.strings())) {
            readSharedStrings(archive.xml(contents.strings()));
        }
        if (archive.has(contents.styles())) {
            readStyles(archive.xml(contents.styles()));
        }
    }

    SheetBuilder read(XmlPart xml) throws IOException, XMLStreamException {
        SheetBuilder sheet = new SheetBuilder();
        int line = 0;
        try (xml) {
            while (xml.nextWithin("worksheet")) {
                if (xml.name().equals("row")) {
                    line = xml.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(xml.attribute("r"));
                    sheet.addWorkbookRow(line, readRow(xml));
                } else if (xml.name().equals("mergeCell")) {
                    sheet.fillDown(CellRangeAddress.valueOf(xml.attribute("ref")));
                }
            }
        }
        return sheet;
    }

    private List<String> readRow(XmlPart xml) throws XMLStreamException {
        List<String> values = new ArrayList<>();
        int column = -1;
        while (xml.nextWithin("row")) {
            if (xml.name().equals("c")) {
                column = columnOf(xml.attribute("r"), column + 1);
                SheetBuilder.put(values, column, text(xml.attribute("t"), xml.attribute("s"), xml.value()));
            }
        }
        return values;
    }

    private String text(String type, String style, String value) {
        if (value.isBlank()) {
            return "";
        }
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(value.trim()));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> format(style).text(Double.parseDouble(value), countsFrom1904);
            default -> value;
        };
    }

    private CellFormat format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < formatOfStyle.size() ? formatOfStyle.get(index) : CellFormat.GENERAL;
    }

    private static int columnOf(String reference, int ifAbsent) {
        int column = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            int letter = Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            column = Math.min(26 * column + letter, SheetBuilder.COLUMN_LIMIT + 1);
        }
        return column == 0 ? ifAbsent : column - 1;
    }

    private void readSharedStrings(XmlPart xml) throws IOException, XMLStreamException {
        long weight = 0;
        try (xml) {
            while (xml.nextWithin("sst")) {
                if (xml.name().equals("si")) {
                    String text = xml.value();
                    sharedStrings.add(text);
                    weight += Weights.of(text);
                    Weights.check(weight);
                }
            }
        }
    }

    private void readStyles(XmlPart xml) throws IOException, XMLStreamException {
        Map<Integer, CellFormat> formats = new HashMap<>();
        boolean inCellStyles = false;
        try (xml) {
            while (xml.nextWithin("cellXfs")) {
                inCellStyles |= xml.name().equals("cellXfs");
                int id = Integer.parseInt("0" + xml.attribute("numFmtId"));
                if (xml.name().equals("numFmt")) {
                    formats.put(id, CellFormat.of(id, xml.attribute("formatCode")));
                } else if (inCellStyles && xml.name().equals("xf")) {
                    formatOfStyle.add(formats.computeIfAbsent(
                            id, builtIn -> CellFormat.of(id, BuiltinFormats.getBuiltinFormat(id))));
                }
                if (formats.size() + formatOfStyle.size() > STYLE_LIMIT) {
                    throw UnreadableFileException.tooLarge(STYLE_LIMIT, "cell styles");
                }
            }
        }
    }
}
