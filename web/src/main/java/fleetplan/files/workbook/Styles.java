package fleetplan.files.workbook;

import fleetplan.tables.Cell;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** A workbook's formats, each made once, after the look of the pages. */
final class Styles {
    private static final int MAX_DECIMALS = 10;

    private final Workbook workbook;
    private final Map<Key, CellStyle> made = new HashMap<>();

    private enum Look {
        PLAIN(""),
        TITLE(""),
        CAPTION(""),
        HEADING("e7f0fa"),
        TOTAL(""),
        BEST("e2f3e8"),
        REPLACED("fde3c8"),
        FORECAST("eef1f5");

        private final String fill;

        Look(String fill) {
            this.fill = fill;
        }
    }

    private record Key(Look look, Cell.Kind kind, int decimals) {}

    Styles(Workbook workbook) {
        this.workbook = workbook;
    }

    CellStyle title() {
        return of(Look.TITLE, Cell.Kind.TEXT, 0);
    }

    CellStyle caption() {
        return of(Look.CAPTION, Cell.Kind.TEXT, 0);
    }

    CellStyle heading(boolean overText) {
        return of(Look.HEADING, overText ? Cell.Kind.TEXT : Cell.Kind.EMPTY, 0);
    }

    CellStyle of(Cell cell, int amountDecimals) {
        Look look = switch (cell.style()) {
            case "total" -> Look.TOTAL;
            case "best" -> Look.BEST;
            case "replaced" -> Look.REPLACED;
            case "forecast" -> Look.FORECAST;
            default -> Look.PLAIN;
        };
        return of(look, cell.kind(), cell.kind() == Cell.Kind.AMOUNT ? Math.min(MAX_DECIMALS, amountDecimals) : 0);
    }

    private CellStyle of(Look look, Cell.Kind kind, int decimals) {
        return made.computeIfAbsent(new Key(look, kind, decimals), this::make);
    }

    private CellStyle make(Key key) {
        Look look = key.look();
        Font font = workbook.createFont();
        font.setBold(look != Look.PLAIN && look != Look.FORECAST);
        font.setItalic(look == Look.FORECAST);
        font.setFontHeightInPoints((short) (look == Look.TITLE ? 15 : look == Look.CAPTION ? 12 : 11));
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        boolean text = key.kind() == Cell.Kind.TEXT;
        style.setAlignment(text ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        // Keeps text from turning into a formula even when someone edits the cell.
        style.setQuotePrefixed(text || look == Look.HEADING);
        style.setDataFormat(workbook.createDataFormat().getFormat(format(key)));
        if (!look.fill.isEmpty()) {
            style.setFillForegroundColor(new XSSFColor(HexFormat.of().parseHex(look.fill)));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look == Look.HEADING) {
            style.setWrapText(true);
            style.setVerticalAlignment(VerticalAlignment.TOP);
            style.setBorderBottom(BorderStyle.THIN);
        } else if (look == Look.TOTAL) {
            style.setBorderTop(BorderStyle.THIN);
        }
        return style;
    }

    private static String format(Key key) {
        return switch (key.kind()) {
            case EMPTY, TEXT -> "General";
            case AMOUNT, COUNT -> key.decimals() == 0 ? "#,##0" : "#,##0." + "0".repeat(key.decimals());
            case DECIMAL -> "#,##0.0";
            case PERCENT -> "0.0#%";
        };
    }
}
