package fleetplan.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.tables.Cell;
import fleetplan.tables.StreamedTable;
import fleetplan.tables.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SheetWriterTest {
    @Test
    void numbersKeepEveryDigitAndTextOfAnyKindStaysText() throws IOException {
        List<Cell> cells = List.of(
                Cell.text("=HYPERLINK(\"x\")"),
                Cell.amount(1234.56789),
                Cell.percent(0.05),
                Cell.text(
                        IntStream.range(0, 9_000).mapToObj(n -> "\u0001<&" + n).collect(Collectors.joining())));

        Sheet sheet =
                written(writer -> writer.table(new Table("t", "Caption", List.of("A", "B", "C", "D"), List.of(cells))));

        Row row = sheet.getRow(2);
        assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
        assertThat(row.getCell(0).getCellStyle().getQuotePrefixed()).isTrue();
        assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(1234.56789);
        assertThat(row.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("#,##0");
        assertThat(row.getCell(2).getNumericCellValue()).isEqualTo(0.05);
        assertThat(row.getCell(3).getStringCellValue()).hasSize(32_767);
    }

    @Test
    void aListGoesOnPastItsSampleUnderFixedHeadings() throws IOException {
        Sheet sheet = written(writer -> writer.list(counting(2_500)));

        assertThat(sheet.getRow(sheet.getLastRowNum()).getCell(0).getNumericCellValue())
                .isEqualTo(2_500);
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 2);
    }

    @Test
    void tooManyTablesStopWithANote() throws IOException {
        List<Cell> empty = Collections.nCopies(600, Cell.EMPTY);
        Supplier<Table> large =
                () -> new Table("t", "Large", Collections.nCopies(600, "A"), Collections.nCopies(600, empty));

        Sheet sheet = written(writer -> writer.tables(Collections.nCopies(50, large), "Look elsewhere."));

        assertThat(sheet.getRow(sheet.getLastRowNum()).getCell(0).getStringCellValue())
                .isEqualTo("This sheet stops after 3 of 50 tables. Look elsewhere.");
    }

    private static StreamedTable counting(int rows) {
        return new StreamedTable(
                "Numbers", List.of("N"), () -> IntStream.rangeClosed(1, rows).mapToObj(n -> List.of(Cell.count(n))));
    }

    private static Sheet written(Consumer<SheetWriter> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Book book = new Book()) {
            content.accept(book.sheet("Test"));
            book.write(bytes);
        }
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            return workbook.getSheetAt(0);
        }
    }
}
