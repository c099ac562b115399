package fleetplan.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A workbook's list of sheets, hidden ones last, and the year from which its dates count. */
record XlsxContents(List<Entry> sheets, boolean countsFrom1904) {
    record Entry(String name, String relationId, boolean hidden) {}

    static XlsxContents read(InputStream workbook) throws IOException, XMLStreamException {
        List<Entry> sheets = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = new XmlPart(workbook)) {
            while (xml.nextWithin("sheets")) {
                if (xml.name().equals("workbookPr")) {
                    from1904 = List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.name().equals("sheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    sheets.add(new Entry(xml.attribute("name"), xml.attribute("id"), hidden));
                }
            }
        }
        sheets.sort(Comparator.comparing(Entry::hidden));
        return new XlsxContents(List.copyOf(sheets), from1904);
    }
}
