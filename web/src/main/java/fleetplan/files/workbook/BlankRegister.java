package fleetplan.files.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook to fill in, for someone who has no register yet. A column's hint appears when its heading is selected. */
public final class BlankRegister {
    private static final int COLUMN_WIDTH = 22 * 256;

    private record Column(String heading, String format, String hint) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("ID", "@", "Optional. Your own number for the unit, so that the schedule can name it."),
            new Column("Class", "@", "Required. The kind of equipment, such as Van or Laptop."),
            new Column("Year", "General", "Required. The model or build year, or a date."),
            new Column("Count", "General", "Optional. How many units the row stands for. Empty means 1."),
            new Column("Price", "#,##0.00", "Optional. What one unit cost new."),
            new Column("Service life (years)", "General", "Optional. How long such a unit is meant to serve."),
            new Column("Status", "@", "Optional. Rows marked Sold or Disposed are left out."),
            new Column(
                    "Department", "@", "Optional. Who runs the unit, so that the plan can be totalled by department."),
            new Column("Make and model", "@", "Optional. Shown beside the ID."),
            new Column(
                    "Odometer", "#,##0", "Optional. Its reading at the start. Add miles, km or hours to this heading."),
            new Column("Annual running cost", "#,##0.00", "Optional. What one unit cost to keep in the last year."));

    private BlankRegister() {}

    public static void write(OutputStream out) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFSheet sheet = workbook.createSheet("Register");
            Font bold = workbook.createFont();
            bold.setBold(true);
            CellStyle headingStyle = workbook.createCellStyle();
            headingStyle.setFont(bold);
            XSSFRow header = sheet.createRow(0);
            for (int i = 0; i < COLUMNS.size(); i++) {
                CellStyle style = workbook.createCellStyle();
                style.setDataFormat(
                        workbook.createDataFormat().getFormat(COLUMNS.get(i).format()));
                sheet.setDefaultColumnStyle(i, style);
                sheet.setColumnWidth(i, COLUMN_WIDTH);
                XSSFCell heading = header.createCell(i);
                heading.setCellValue(COLUMNS.get(i).heading());
                heading.setCellStyle(headingStyle);
                addHint(sheet, i);
            }
            sheet.createFreezePane(0, 1);
            workbook.write(out);
        }
    }

    private static void addHint(XSSFSheet sheet, int column) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation hint = helper.createValidation(
                helper.createCustomConstraint("TRUE"), new CellRangeAddressList(0, 1, column, column));
        hint.createPromptBox(COLUMNS.get(column).heading(), COLUMNS.get(column).hint());
        hint.setShowPromptBox(true);
        sheet.addValidationData(hint);
    }
}
