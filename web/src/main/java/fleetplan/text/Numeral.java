package fleetplan.text;

import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed written number, taken apart.
 *
 * @param digits the digits with their grouping and decimal marks
 * @param exponent such as {@code E-5}, or empty
 * @param zeros the power of ten that a word such as {@code k} adds
 * @param hasCurrency whether a currency stands beside it
 * @param impliedDecimalMark the mark that the text itself shows to be decimal, even by grouping with the other one
 */
record Numeral(
        boolean negative,
        String digits,
        String exponent,
        int zeros,
        boolean hasCurrency,
        char impliedDecimalMark,
        boolean isAmbiguous) {
    static final char NO_MARK = ' ';

    /** Room for any double written out in full. */
    private static final int MAX_LENGTH = 400;

    /** A double holds any whole number of so many digits. */
    private static final int EXACT_DIGITS = 15;

    /** The dash after a mark stands for no cents, as in {@code 12.450,-}. */
    private static final Pattern PARTS = Pattern.compile("(?<before>(?:\\p{L}++\\.|[^\\d.,])*+)"
            + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?(?:[.,](?=-)|\\.(?![\\d.,]))?)(?:(?<=[.,])--?)?"
            + "(?<exponent>[eE][-+]?\\d{1,4})?(?<after>\\D*)");

    /** Threes, or the Indian twos before the last three, parted by one kind of mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?,(?:\\d{2},)+\\d{3}");

    private static final Pattern CURRENCY_SIGN = Pattern.compile(
            "(?iu)\\p{L}{0,3}\\p{Sc}|(?:kr|zł|kč|ft|lei|лв|грн|руб|rs|rp|rm|r|s?fr|tl|euros?|円|元|원)\\.?");

    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    private Numeral(boolean negative, String digits, String exponent, char impliedDecimalMark, boolean isAmbiguous) {
        this(negative, digits, exponent, 0, false, impliedDecimalMark, isAmbiguous);
    }

    /** Null where the text is no number. */
    static @Nullable Numeral of(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        if (isDigits(text)) {
            return new Numeral(false, text, "", NO_MARK, false);
        }
        String bare = !text.isEmpty() && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL
                ? text.substring(1)
                : text;
        return isDigitsWithMarksInside(bare) ? withMarksSettled(false, bare, "") : takenApart(text);
    }

    /** The slow, general path. Most cells take the fast paths in {@link #of}. */
    private static @Nullable Numeral takenApart(String text) {
        Matcher parts = PARTS.matcher(plainCharacters(text));
        if (!parts.matches()) {
            return null;
        }
        String before = parts.group("before").replace(" ", "");
        String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
        Scale scale = exponent.isEmpty() ? Scale.leading(parts.group("after")) : null;
        String after = (scale == null ? parts.group("after") : scale.rest()).replace(" ", "");
        String around = before + after;
        boolean bracketed = before.contains("(") && after.contains(")");
        String currency =
                bracketed ? without(without(around, '('), ')') : without(around, around.contains("-") ? '-' : '+');
        if (!currency.isEmpty() && !isCurrency(currency)) {
            return null;
        }
        Numeral bare = withMarksSettled(bracketed || around.contains("-"), parts.group("digits"), exponent);
        return bare == null ? null : bare.with(scale == null ? 0 : scale.zeros(), !currency.isEmpty());
    }

    private Numeral with(int moreZeros, boolean currency) {
        return new Numeral(negative, digits, exponent, moreZeros, currency, impliedDecimalMark, isAmbiguous);
    }

    double value(char decimalMarkIfAmbiguous) {
        char decimalMark = isAmbiguous ? decimalMarkIfAmbiguous : impliedDecimalMark;
        double size = zeros == 0 && exponent.isEmpty() && digits.length() <= EXACT_DIGITS
                ? shortSize(decimalMark)
                : anySize(decimalMark);
        return negative && size != 0 ? -size : size;
    }

    /** Both parts of the fraction are exact, so their quotient is what parsing the text would give. */
    private double shortSize(char decimalMark) {
        long numerator = 0;
        long denominator = 1;
        boolean inFraction = false;
        for (int i = 0; i < digits.length(); i++) {
            char next = digits.charAt(i);
            if (isDigit(next)) {
                numerator = 10 * numerator + next - '0';
                denominator *= inFraction ? 10 : 1;
            } else {
                inFraction |= next == decimalMark && next != NO_MARK;
            }
        }
        return (double) numerator / denominator;
    }

    private double anySize(char decimalMark) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char next = digits.charAt(i);
            if (isDigit(next)) {
                plain.append(next);
            } else if (next == decimalMark && next != NO_MARK) {
                plain.append('.');
            }
        }
        return Double.parseDouble(
                plain.append(zeros == 0 ? exponent : "E" + zeros).toString());
    }

    private static @Nullable Numeral withMarksSettled(boolean negative, String digits, String exponent) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean grouped = exponent.isEmpty() && isGrouped(digits);
        if (last < 0) {
            return grouped || isDigits(digits) ? new Numeral(negative, digits, exponent, NO_MARK, false) : null;
        }
        char mark = digits.charAt(last);
        String whole = digits.substring(0, last);
        String fraction = digits.substring(last + 1);
        boolean decimal = whole.indexOf(mark) < 0
                && (whole.isEmpty() || isDigits(whole) || isGrouped(whole))
                && (fraction.isEmpty() || isDigits(fraction));
        if (decimal) {
            return new Numeral(negative, digits, exponent, grouped ? NO_MARK : mark, grouped);
        }
        return grouped ? new Numeral(negative, digits, exponent, mark == '.' ? ',' : '.', false) : null;
    }

    /** One space, one minus, one apostrophe and ASCII digits, in place of their many typographic forms. */
    private static String plainCharacters(String text) {
        char[] plain = Spacing.tidy(text).toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] == '−' || Character.getType(plain[i]) == Character.DASH_PUNCTUATION) {
                plain[i] = '-';
            } else if (plain[i] == '’' || plain[i] == 'ʼ') {
                plain[i] = '\'';
            } else if (plain[i] >= '！' && plain[i] <= '～') {
                plain[i] = (char) (plain[i] - '！' + '!');
            } else if (Character.isDigit(plain[i])) {
                plain[i] = Character.forDigit(Character.digit(plain[i], 10), 10);
            }
        }
        return new String(plain);
    }

    private static boolean isCurrency(String text) {
        return CURRENCY_SIGN.matcher(text).matches() || CURRENCY_CODES.contains(text.toUpperCase(Locale.ROOT));
    }

    private static boolean isGrouped(String digits) {
        return digits.length() > 4
                && !isDigit(digits.charAt(digits.length() - 4))
                && GROUPED.matcher(digits).matches();
    }

    private static boolean isDigitsWithMarksInside(String text) {
        for (int i = 0; i < text.length(); i++) {
            boolean innerMark = i > 0 && i < text.length() - 1 && (text.charAt(i) == '.' || text.charAt(i) == ',');
            if (!innerMark && !isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static String without(String text, char first) {
        int at = text.indexOf(first);
        return at < 0 ? text : text.substring(0, at) + text.substring(at + 1);
    }
}
