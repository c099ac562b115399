package fleetplan.web.pages.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class UploadTest {
    @Test
    void weighsTheTextOfTheSheetThatItHolds() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new XSSFWorkbook()) {
            Sheet register = workbook.createSheet();
            register.createRow(0).createCell(0).setCellValue("Type");
            register.getRow(0).createCell(1).setCellValue("Year");
            register.createRow(1).createCell(0).setCellValue("Van");
            register.getRow(1).createCell(1).setCellValue(2020);
            Sheet remarks = workbook.createSheet();
            for (int i = 0; i < 100; i++) {
                remarks.createRow(i).createCell(0).setCellValue(i + "a".repeat(5_000));
            }
            workbook.write(file);
        }
        Upload upload = new Upload("fleet.xlsx", file.toByteArray(), null);
        assertThat(upload.weight()).isLessThan(20_000);

        upload.sheet(1, null);
        assertThat(upload.weight()).isGreaterThan(500_000);
    }
}
