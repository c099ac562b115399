package fleetplan.files.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final List<List<String>> TABLE =
            List.of(List.of("Class", "Year"), List.of("Kühlwagen", "2020"), List.of("Van", "2019"));

    static List<List<String>> cells(Sheet sheet) {
        return sheet.rows().stream().map(Row::cells).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryUsualEncodingSeparatorAndLineEnd(Charset encoding, boolean marked) {
        for (String separator : List.of(",", ";", "\t", "|", " , ")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                String text =
                        TABLE.stream().map(row -> String.join(separator, row)).collect(Collectors.joining(lineEnd));
                byte[] file = ((marked ? Character.toString(0xFEFF) : "") + text).getBytes(encoding);
                assertThat(cells(Spreadsheet.open(file).sheet(0))).isEqualTo(TABLE);
            }
        }
    }

    @Test
    void guessesACodePageAndSaysSoUnlessOneIsChosen() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] file = "Наименование;Год выпуска\nАвтобус городской;2019\nГрузовой автомобиль;2020".getBytes(cyrillic);
        Sheet guessed = Spreadsheet.open(file).sheet(0);
        assertThat(guessed.rows().get(1).cell(0)).isEqualTo("Автобус городской");
        assertThat(guessed.guessedEncoding()).isEqualTo(cyrillic);
        assertThat(Spreadsheet.open(file, cyrillic).sheet(0).guessedEncoding()).isNull();
    }

    @Test
    void readsUtf8WithAStrayLetterFromACodePage() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("Kühlwagen\nAnhänger\nRäumer\n".getBytes(StandardCharsets.UTF_8));
        file.writeBytes("Mäher".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Spreadsheet.open(file.toByteArray()).sheet(0).column(0))
                .containsExactly("Kühlwagen", "Anhänger", "Räumer", "Mäher");
    }

    @Test
    void numbersRowsByTheirLineInTheFile() {
        Sheet sheet = Spreadsheet.paste("sep=;\nTitle, with, commas\n\n\"two\nlines\";=\"007\"\n;;\nlast; \"a;b\" ");
        assertThat(sheet.rows()).extracting(Row::line).containsExactly(2, 4, 7);
        assertThat(cells(sheet).subList(1, 3)).containsExactly(List.of("two lines", "007"), List.of("last", "a;b"));
    }

    @Test
    void keepsEmptyCellsBetweenTabsAndQuotesInsideCells() {
        assertThat(cells(Spreadsheet.paste("\ta\t\t\"b\"\t\tc\n12\" saw\t\tx")))
                .containsExactly(List.of("", "a", "", "b", "", "c"), List.of("12\" saw", "", "x"));
    }

    @Test
    void tellsAColumnOfNumbersFromAgesWithValues() {
        assertThat(Spreadsheet.paste("Cost\n1,200\n950\n1,400").column(0))
                .containsExactly("Cost", "1,200", "950", "1,400");
        assertThat(Spreadsheet.paste("0,900\n1,800\n2,700").column(1)).containsExactly("900", "800", "700");
    }

    @Test
    void takesSemicolonsAsASignOfDecimalCommas() {
        assertThat(Spreadsheet.paste("a;1.200\nb;3.400").numbers(1, Locale.US).parse("1.200"))
                .hasValue(1200);
        assertThat(Spreadsheet.paste("a;1.200\nb;3.4").numbers(1, Locale.US).parse("1.200"))
                .hasValue(1.2);
    }

    @Test
    void readsTheRowsBetweenTwoStrayQuotes() {
        Sheet sheet = Spreadsheet.paste("Type,Size,Year\nSaw,\"big,2019\nDrill,small,2020\nMower,42\",2021\nVan,,2022");
        assertThat(sheet.column(2)).containsExactly("Year", "2019", "2020", "2021", "2022");
        assertThat(sheet.rows()).extracting(Row::line).containsExactly(1, 2, 3, 4, 5);
        assertThat(Spreadsheet.paste("Type,Year,Note\nSaw,2019,\"blunt\nrusty, bent, loud\"")
                        .rows())
                .hasSize(2);
    }

    @Test
    void readsLinesThatWereEachSavedAsOneCell() {
        assertThat(cells(Spreadsheet.paste("\"Id,Type,Year\"\n\"1,\"\"Van, long\"\",2019\"")))
                .containsExactly(List.of("Id", "Type", "Year"), List.of("1", "Van, long", "2019"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Ilość",
        "windows-1250,Ciągnik",
        "windows-1252,Manœuvre m³",
        "windows-1251,Рік випуску",
        "windows-1251,Тип",
        "windows-1251,ГАЗЕЛЬ",
        "GBK,叉车",
        "GBK,北京环卫",
        "Big5,貨車",
        "windows-31j,トラック",
        "x-windows-949,트럭",
        "x-windows-949,현대 포터"
    })
    void tellsTheCodePagesOfItsLanguagesApart(Charset encoding, String text) {
        assertThat(Spreadsheet.open((text + ";2019").getBytes(encoding))
                        .sheet(0)
                        .column(0))
                .containsExactly(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,2\n\"3,4\n5,6", "a,b\n1,2\n\"3,4\n\"5\",6"})
    void refusesAQuoteThatWouldSwallowRows(String text) {
        assertThatThrownBy(() -> Spreadsheet.paste(text)).hasMessageContaining("quotation mark on line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"%PDF-1.7|PDF", "<html><table>|web page", "{\"format\": 1}|JSON", "''|empty"})
    void namesTheWrongKindOfFile(String content, String cause) {
        assertThatThrownBy(() -> Spreadsheet.open(content.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesRandomBytes() {
        byte[] noise = new byte[5_000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> Spreadsheet.open(noise)).hasMessageContaining("not a spreadsheet");
    }

    @Test
    void namesTheLimitThatIsPassed() {
        assertThatThrownBy(() -> Spreadsheet.open(new byte[Spreadsheet.BYTE_LIMIT + 1]))
                .hasMessageContaining("20 MB");
        assertThatThrownBy(() -> Spreadsheet.paste("a\n".repeat(201_000))).hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> Spreadsheet.paste("a,".repeat(1_001))).hasMessageContaining("1,000 columns");
        assertThatThrownBy(() -> Spreadsheet.paste("a,".repeat(100_000))).hasMessageContaining("1,000 columns");
    }
}
