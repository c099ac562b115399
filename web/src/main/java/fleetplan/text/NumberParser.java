package fleetplan.text;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Reads numbers as people write them: {@code 1,234.5}, {@code 1.234,5}, {@code 1 234,5}, {@code 1'234.5},
 * {@code $1,200}, {@code (300)}, {@code 1.5E7}. A text that can be read only one way is read that way by every parser.
 * Parsers differ only over such as {@code 1,234} and {@code 1.234}, where the mark may be decimal or grouping.
 */
public final class NumberParser {
    private final char decimalMark;

    private NumberParser(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    public static NumberParser forLocale(Locale locale) {
        return new NumberParser(DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.');
    }

    /** Takes the decimal mark that most of the column's unambiguous cells imply, and failing that the locale's. */
    public static NumberParser forColumn(List<String> cells, Locale fallback) {
        int leadOfCommas = 0;
        for (String cell : cells) {
            Numeral numeral = cell.indexOf(',') < 0 && cell.indexOf('.') < 0 ? null : Numeral.of(cell);
            if (numeral != null && numeral.impliedDecimalMark() != Numeral.NO_MARK) {
                leadOfCommas += numeral.impliedDecimalMark() == ',' ? 1 : -1;
            }
        }
        return leadOfCommas == 0 ? forLocale(fallback) : new NumberParser(leadOfCommas > 0 ? ',' : '.');
    }

    /** Prints a finite number so that every parser reads it back exactly: 1.234 comes out as {@code 1.2340}. */
    public static String unambiguous(double number) {
        String plain = Figures.exact(number);
        Numeral numeral = plain.indexOf('.') < 0 ? null : Numeral.of(plain);
        return numeral != null && numeral.isAmbiguous() ? plain + "0" : plain;
    }

    /** Empty where the text is blank, is no number, or is too large for a double. */
    public OptionalDouble parse(String text) {
        Numeral numeral = Numeral.of(text);
        double value = numeral == null ? Double.NaN : numeral.value(decimalMark);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the reading rests on the column or the locale, so that a page should show it. */
    public boolean isAmbiguous(String text) {
        Numeral numeral = Numeral.of(text);
        return numeral != null && numeral.isAmbiguous();
    }
}
