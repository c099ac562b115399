package fleetplan.e2e.support;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads a downloaded workbook. */
public final class Workbooks {
    private Workbooks() {}

    /** Each sheet's rows, with cells parted by " | ": text in quotes, and numbers bare, to two decimals at most. */
    public static Map<String, List<String>> read(Path file) throws IOException {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (InputStream in = Files.newInputStream(file);
                Workbook workbook = new XSSFWorkbook(in)) {
            for (Sheet sheet : workbook) {
                List<String> rows = new ArrayList<>();
                for (Row row : sheet) {
                    StringJoiner cells = new StringJoiner(" | ");
                    row.forEach(cell -> cells.add(shown(cell)));
                    rows.add(cells.toString());
                }
                sheets.put(sheet.getSheetName(), rows);
            }
        }
        return sheets;
    }

    private static String shown(Cell cell) {
        return switch (cell.getCellType()) {
            case STRING -> "'" + cell.getStringCellValue() + "'";
            case NUMERIC ->
                BigDecimal.valueOf(cell.getNumericCellValue())
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
            case BLANK -> "";
            default -> throw new AssertionError("A cell of type " + cell.getCellType() + " at " + cell.getAddress());
        };
    }
}
