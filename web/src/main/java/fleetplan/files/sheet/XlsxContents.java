package fleetplan.files.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;

/**
 * A workbook's list of sheets, hidden ones last, and the year from which its dates count.
 *
 * @param strings the part that holds the shared strings, or empty; {@code styles} likewise
 */
record XlsxContents(List<Entry> sheets, boolean countsFrom1904, String strings, String styles) {
    record Entry(String name, String part, boolean hidden) {}

    static XlsxContents read(Archive archive) throws IOException, XMLStreamException {
        String workbook = Links.of(archive, "").byType().getOrDefault("officeDocument", "xl/workbook.xml");
        Links links = Links.of(archive, workbook);
        List<Entry> sheets = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = archive.xml(workbook)) {
            while (xml.nextWithin("sheets")) {
                if (xml.name().equals("workbookPr")) {
                    from1904 = List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.name().equals("sheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    String part = links.byId().getOrDefault(xml.keptAttribute("id"), "");
                    sheets.add(new Entry(xml.keptAttribute("name"), part, hidden));
                }
            }
        }
        sheets.sort(Comparator.comparing(Entry::hidden));
        return new XlsxContents(
                List.copyOf(sheets),
                from1904,
                links.byType().getOrDefault("sharedStrings", ""),
                links.byType().getOrDefault("styles", ""));
    }

    /** The parts that one part refers to. A type is known by its last word, which Strict and Transitional share. */
    private record Links(Map<String, String> byId, Map<String, String> byType) {
        static Links of(Archive archive, String source) throws IOException, XMLStreamException {
            String folder = source.substring(0, source.lastIndexOf('/') + 1);
            Links links = new Links(new HashMap<>(), new HashMap<>());
            try (XmlPart xml = archive.xml(folder + "_rels/" + source.substring(folder.length()) + ".rels")) {
                while (xml.nextWithin("Relationships")) {
                    String target = xml.keptAttribute("Target");
                    String type = xml.keptAttribute("Type");
                    String part = FilenameUtils.normalize(target.startsWith("/") ? target : folder + target, true);
                    if (part != null) {
                        links.byId.put(xml.keptAttribute("Id"), part);
                        links.byType.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), part);
                    }
                }
            }
            return links;
        }
    }
}
