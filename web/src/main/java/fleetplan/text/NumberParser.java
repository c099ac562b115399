package fleetplan.text;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as people write them: {@code 1,234.5}, {@code 1.234,5}, {@code 1 234,5}, {@code 1'234.5},
 * {@code $1,200}, {@code (300)}, {@code 1.5E7}. A text that can be read only one way is read that way by every parser.
 * Parsers differ only over such as {@code 1,234} and {@code 1.234}, where the mark may be decimal or grouping.
 */
public final class NumberParser {
    private final char decimalMark;
    private final boolean settledByColumn;

    private NumberParser(char decimalMark, boolean settledByColumn) {
        this.decimalMark = decimalMark;
        this.settledByColumn = settledByColumn;
    }

    public static NumberParser forLocale(Locale locale) {
        return new NumberParser(NumberStyle.of(locale).decimalMark(), false);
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
        return leadOfCommas == 0 ? forLocale(fallback) : new NumberParser(leadOfCommas > 0 ? ',' : '.', true);
    }

    /** Prints a finite number so that every parser reads it back exactly: 1.234 comes out as {@code 1.2340}. */
    public static String unambiguous(double number) {
        String plain = Figures.exact(number);
        Numeral numeral = plain.indexOf('.') < 0 ? null : Numeral.of(plain);
        return numeral != null && numeral.isAmbiguous() ? plain + "0" : plain;
    }

    /**
     * Empty where the text is blank, is no number, or is too large for a double. A {@code k} or {@code m} counts only
     * beside a currency, since {@code 48m} may be months or metres, and {@code 4K} a name.
     */
    public OptionalDouble parse(String text) {
        Numeral numeral = Numeral.of(text);
        return valueOf(numeral != null && numeral.zeros() > 0 && !numeral.hasCurrency() ? null : numeral);
    }

    /** As {@link #parse}, for what is known to be an amount: {@code 45k} and {@code 1.2m} need no currency. */
    public OptionalDouble parseAmount(String text) {
        return valueOf(Numeral.of(text));
    }

    /** Whether the text has a word for thousands or millions. */
    public static boolean isAbbreviated(String text) {
        Numeral numeral = Numeral.of(text);
        return numeral != null && numeral.zeros() > 0;
    }

    /** Whether the text can only be read with this as its decimal mark, and has decimals. */
    public static boolean hasDecimalMark(String text, char mark) {
        Numeral numeral = text.indexOf(mark) < 0 ? null : Numeral.of(text);
        return numeral != null && numeral.impliedDecimalMark() == mark;
    }

    /** Whether only the locale says that such as {@code 900.000} has three decimals, which amounts seldom have. */
    public boolean guessesThreeDecimals(String text) {
        Numeral numeral = Numeral.of(text);
        return !settledByColumn
                && numeral != null
                && numeral.isAmbiguous()
                && numeral.zeros() == 0
                && numeral.digits().indexOf(decimalMark) >= 0;
    }

    private OptionalDouble valueOf(@Nullable Numeral numeral) {
        double value = numeral == null ? Double.NaN : numeral.value(decimalMark);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the reading rests on the column or the locale, so that a page should show it. */
    public boolean isAmbiguous(String text) {
        Numeral numeral = Numeral.of(text);
        return numeral != null && numeral.isAmbiguous();
    }
}
