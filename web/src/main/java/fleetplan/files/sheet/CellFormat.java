package fleetplan.files.sheet;

import fleetplan.engine.register.Ages;
import fleetplan.text.NumberParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number format says about a cell's meaning.
 *
 * @param minDigits above 0 for a format such as 00000, which keeps the leading zeros of an id
 */
record CellFormat(boolean isDate, int minDigits) {
    static final CellFormat GENERAL = new CellFormat(false, 0);

    private static final int LAST_LIKELY_YEAR = 2200;

    /** Days count from here once they are past 29 February 1900, which Excel has and the calendar has not. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int MARCH_1900 = 61;

    static CellFormat of(int index, @Nullable String code) {
        boolean eastAsianDate = (index >= 27 && index <= 36) || (index >= 50 && index <= 58);
        boolean date = eastAsianDate || DateUtil.isADateFormat(index, code);
        return new CellFormat(date, code != null && code.matches("0{2,20}") ? code.length() : 0);
    }

    String text(double value, boolean countsFrom1904) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        // A year typed into a cell that is formatted as a date would otherwise turn into a day in 1905.
        boolean typedYear = value == Math.rint(value) && value >= Ages.EARLIEST_YEAR && value <= LAST_LIKELY_YEAR;
        if (isDate && (!typedYear || countsFrom1904) && value >= 1 && value < 3_000_000) {
            return day(value, countsFrom1904).toString();
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        if (whole) {
            String digits = Long.toString((long) value);
            return value < 0 ? digits : "0".repeat(Math.max(0, minDigits - digits.length())) + digits;
        }
        double cents = Math.rint(value * 100);
        if (value == cents / 100 && Math.abs(value) < 1e12) {
            return BigDecimal.valueOf((long) cents, 2).stripTrailingZeros().toPlainString();
        }
        // Spreadsheets show 15 digits, which hides the noise of their own sums.
        boolean noisy = Math.abs(value) < 1e12;
        return NumberParser.unambiguous(noisy ? new BigDecimal(value, new MathContext(15)).doubleValue() : value);
    }

    private static LocalDate day(double value, boolean countsFrom1904) {
        return value == Math.rint(value) && value >= MARCH_1900 && !countsFrom1904
                ? DAY_ZERO.plusDays((long) value)
                : DateUtil.getLocalDateTime(value, countsFrom1904, true).toLocalDate();
    }
}
