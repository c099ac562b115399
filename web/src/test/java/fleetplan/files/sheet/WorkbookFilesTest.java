package fleetplan.files.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFilesTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsCellsByWhatTheyMean(boolean xlsx) throws IOException {
        Spreadsheet file = Spreadsheet.open(bytes(sample(xlsx)));

        assertThat(file.sheetNames()).containsExactly("Fleet", "Lookups");
        Sheet sheet = file.sheet(0);
        assertThat(sheet.rows()).extracting(Row::line).containsExactly(2, 3);
        assertThat(TextFileTest.cells(sheet))
                .containsExactly(
                        List.of("Van", "00042", "2019-02-28", "1.2340", "", "007", "2019", "123456789012"),
                        List.of("Van", "0.3", "#DIV/0!", "TRUE"));
        assertThat(file.sheet(1).rows()).isEmpty();
    }

    @Test
    void countsDatesFrom1904WhereTheWorkbookDoes() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        formatted(workbook.createSheet().createRow(0).createCell(0), "d/m/yy").setCellValue(LocalDate.of(2019, 2, 28));
        assertThat(Spreadsheet.open(bytes(workbook)).sheet(0).column(0)).containsExactly("2019-02-28");
    }

    @Test
    void namesAPasswordOnAnXlsx() throws Exception {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream inside = encryptor.getDataStream(container)) {
                inside.write(bytes(sample(true)));
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            container.writeFilesystem(file);
            assertThatThrownBy(() -> Spreadsheet.open(file.toByteArray())).hasMessageContaining("password-protected");
        }
    }

    @Test
    void namesAPasswordOnAnXls() throws IOException {
        HSSFWorkbook workbook = (HSSFWorkbook) sample(false);
        workbook.setOutputPassword("secret".toCharArray());
        byte[] file = bytes(workbook);
        assertThatThrownBy(() -> Spreadsheet.open(file)).hasMessageContaining("password-protected");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void namesAFileThatWasCutShort(boolean xlsx) throws IOException {
        byte[] whole = bytes(sample(xlsx));
        assertThatThrownBy(() ->
                        Spreadsheet.open(Arrays.copyOf(whole, whole.length / 2)).sheet(0))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({"mimetype,OpenDocument", "xl/workbook.bin,XLSB", "[Content_Types].xml,not a workbook", "fleet.csv,ZIP"})
    void namesOtherZippedFiles(String entry, String kind) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        assertThatThrownBy(() -> Spreadsheet.open(file.toByteArray())).hasMessageContaining(kind);
    }

    @Test
    void refusesAWorkbookThatUnpacksOutOfAllProportion() throws IOException {
        Workbook workbook = new XSSFWorkbook();
        var sheet = workbook.createSheet();
        for (int i = 0; i < 200; i++) {
            sheet.createRow(i).createCell(0).setCellValue("a".repeat(30_000) + i);
        }
        byte[] file = bytes(workbook);
        assertThatThrownBy(() -> Spreadsheet.open(file).sheet(0)).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsOrRefusesAFileWithChangedBytes(boolean xlsx) throws IOException {
        byte[] whole = bytes(sample(xlsx));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            byte[] changed = whole.clone();
            for (int at : random.ints(3, 0, whole.length).toArray()) {
                changed[at] = (byte) random.nextInt();
            }
            try {
                Spreadsheet.open(changed).sheet(0);
            } catch (UnreadableFileException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 199);
    }

    private static Workbook sample(boolean xlsx) throws IOException {
        Workbook workbook = WorkbookFactory.create(xlsx);
        workbook.createSheet("Lookups");
        var sheet = workbook.createSheet("Fleet");
        workbook.setActiveSheet(1);
        workbook.setSheetHidden(0, true);
        var first = sheet.createRow(1);
        first.createCell(0).setCellValue(" Van\n");
        formatted(first.createCell(1), "00000").setCellValue(42);
        formatted(first.createCell(2), "m/d/yy").setCellValue(LocalDate.of(2019, 2, 28));
        formatted(first.createCell(3), "$#,##0").setCellValue(1.234);
        first.createCell(5).setCellFormula("\"00\"&7");
        formatted(first.createCell(6), "m/d/yy").setCellValue(2019);
        first.createCell(7).setCellValue(123456789012.0);
        var second = sheet.createRow(2);
        second.createCell(1).setCellFormula("0.1+0.2");
        second.createCell(2).setCellFormula("1/0");
        second.createCell(3).setCellValue(true);
        sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return workbook;
    }

    private static Cell formatted(Cell cell, String code) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(code));
        cell.setCellStyle(style);
        return cell;
    }

    private static byte[] bytes(Workbook workbook) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(file);
        }
        return file.toByteArray();
    }
}
