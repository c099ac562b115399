package fleetplan.files.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks written part by part, in forms and sizes that POI does not write. */
class ArchivesTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String ODS = "application/vnd.oasis.opendocument.spreadsheet";

    @Test
    void readsAStrictWorkbookWithManyParts() throws IOException {
        Map<String, String> parts =
                strict("<si><t>Van</t></si>", "<row><c t='s'><v>0</v></c><c t='d'><v>2019-02-28</v></c></row>");
        IntStream.range(0, 1_200).forEach(i -> parts.put("xl/media/image" + i + ".png", "picture"));
        assertThat(TextFileTest.cells(Spreadsheet.open(zip(parts)).sheet(0)))
                .containsExactly(List.of("Van", "2019-02-28"));
    }

    @Test
    void readsAnOpenDocumentSpreadsheet() throws IOException {
        Spreadsheet file = Spreadsheet.open(ods("""
                <t:table t:name="Lookups" t:style-name="unseen"><t:table-row><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row></t:table>
                <t:table t:name="Fleet">
                  <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                  <t:table-row>
                    <t:table-cell t:number-rows-spanned="3"><o:annotation><x:p>Ask</x:p></o:annotation><x:p>Long<x:s/><x:span>van</x:span></x:p></t:table-cell>
                    <t:table-cell o:value="42"><x:p>00042</x:p></t:table-cell>
                    <t:table-cell o:date-value="2019-02-28T08:00:00"><x:p>28.02.19</x:p></t:table-cell>
                    <t:table-cell o:value="1200.5" t:number-columns-repeated="2"><x:p>1.200,50 €</x:p></t:table-cell>
                  </t:table-row>
                  <t:table-row t:number-rows-repeated="2"><t:covered-table-cell/><t:table-cell o:boolean-value="true"/></t:table-row>
                  <t:table-row t:number-rows-repeated="1048570"><t:table-cell/></t:table-row>
                </t:table>
                """));
        assertThat(file.sheetNames()).containsExactly("Fleet", "Lookups");
        assertThat(file.sheet(0).rows()).extracting(Row::line).containsExactly(3, 4, 5);
        assertThat(TextFileTest.cells(file.sheet(0)))
                .containsExactly(
                        List.of("Long van", "00042", "2019-02-28", "1200.5", "1200.5"),
                        List.of("Long van", "TRUE"),
                        List.of("Long van", "TRUE"));
    }

    @Test
    void refusesRepeatsThatWouldFillTheMemory() throws IOException {
        byte[] file = ods(
                "<t:table t:name='S'><t:table-row t:number-rows-repeated='190000'>"
                        + "<t:table-cell t:number-columns-repeated='900'><x:p>abcd</x:p></t:table-cell></t:table-row></t:table>");
        assertThatThrownBy(() -> Spreadsheet.open(file).sheet(0)).hasMessageContaining("too large");
    }

    @Test
    void refusesDeeplyNestedXml() throws IOException {
        String nested = "<a>".repeat(750_000) + "</a>".repeat(750_000);
        for (byte[] file : List.of(zip(strict("", nested)), zip(strict(nested, "")), ods(nested))) {
            assertThatThrownBy(() -> Spreadsheet.open(file).sheet(0))
                    .hasMessageContaining("nested more than 100 levels");
        }
    }

    @Test
    void expandsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Van");
        for (String source : List.of("'Van'", "SYSTEM '" + other.toUri() + "'")) {
            Map<String, String> parts = strict("", "<row><c t='s'><v>0</v></c></row>");
            parts.put("xl/text.xml", "<!DOCTYPE sst [<!ENTITY e " + source + ">]><sst><si><t>A &e;</t></si></sst>");
            byte[] file = zip(parts);

            assertThatThrownBy(() -> Spreadsheet.open(file).sheet(0)).hasMessageContaining("damaged");
        }
    }

    @Test
    void readsOrRefusesXmlWithChangedCharacters() throws IOException {
        String rows =
                "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='C1' s='0'><v>12.5</v></c></row><mergeCell ref='A1:A3'/>";
        String table = "<t:table t:name='S'><t:table-row t:number-rows-repeated='2'>"
                + "<t:table-cell t:number-rows-spanned='3' o:value='42'><x:p>42</x:p></t:table-cell></t:table-row></t:table>";
        List<String> insertions =
                List.of("", "<", "'", "&", "&#0;", "&#x1F69A;", "-", "999999999", "é", "<![CDATA[", "<!--");
        Random random = new Random(1);
        int rounds = Integer.getInteger("fuzz.rounds", 300);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            StringBuilder xml = new StringBuilder(round % 2 == 0 ? rows : table);
            int at = random.nextInt(xml.length());
            xml.replace(at, at + random.nextInt(2), insertions.get(random.nextInt(insertions.size())));
            byte[] file = round % 2 == 0 ? zip(strict("<si><t>Van</t></si>", xml.toString())) : ods(xml.toString());
            try {
                Spreadsheet.open(file).sheet(0);
            } catch (UnreadableFileException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, rounds - 1);
    }

    @Test
    void refusesOneEndlessTag() throws IOException {
        byte[] file = zip(strict("", "<row a='" + letters(new Random(1), 2_000_000) + "'/>"));
        assertThatThrownBy(() -> Spreadsheet.open(file).sheet(0)).hasMessageContaining("characters in a cell");
    }

    @Test
    void weighsItsTextAndHoldsEqualRemarksOnce() throws IOException {
        Random random = new Random(1);
        String remarks = IntStream.range(0, 2_000)
                .mapToObj(i -> "<si><t>" + letters(random, 500) + "</t></si>")
                .collect(Collectors.joining());
        Sheet allDifferent =
                Spreadsheet.open(zip(strict(remarks, rowsOfRemarks(2_000)))).sheet(0);
        Sheet fiftyDifferent =
                Spreadsheet.open(zip(strict(remarks, rowsOfRemarks(50)))).sheet(0);

        assertThat(allDifferent.weight()).isGreaterThan(2_000 * 500);
        assertThat(fiftyDifferent.weight()).isBetween(50L * 500, 2_000L * 150);
        assertThat(fiftyDifferent.rows().get(50).cell(0))
                .hasSize(500)
                .isSameAs(fiftyDifferent.rows().get(0).cell(0));
    }

    private static String rowsOfRemarks(int different) {
        return IntStream.range(0, 2_000)
                .mapToObj(i -> "<row><c t='s'><v>" + i % different + "</v></c></row>")
                .collect(Collectors.joining());
    }

    private static String letters(Random random, int length) {
        return new String(random.ints(length, 'a', 'z').toArray(), 0, length);
    }

    private static Map<String, String> strict(String strings, String rows) {
        return new HashMap<>(Map.of(
                "_rels/.rels",
                "<Relationships>" + link("a", "officeDocument", "/xl/workbook.xml") + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "worksheet", "sheets/one.xml")
                        + link("b", "sharedStrings", "../xl/text.xml") + "</Relationships>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + STRICT + "'><sheets><sheet name='Fleet' r:id='a'/></sheets></workbook>",
                "xl/text.xml",
                "<sst>" + strings + "</sst>",
                "xl/sheets/one.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + STRICT + "/" + type + "' Target='" + target + "'/>";
    }

    private static byte[] ods(String tables) throws IOException {
        return zip(Map.of(
                "mimetype",
                ODS,
                "content.xml",
                "<o:document-content xmlns:o='urn:office' xmlns:t='urn:table' xmlns:x='urn:text' xmlns:s='urn:style'>"
                        + "<s:style s:name='unseen' s:family='table'><s:table-properties t:display='false'/></s:style>"
                        + "<o:body><o:spreadsheet>" + tables + "</o:spreadsheet></o:body></o:document-content>"));
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toByteArray();
    }
}
