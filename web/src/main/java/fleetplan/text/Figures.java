package fleetplan.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Numbers and names as pages show them: in the current {@link NumberStyle}, rounded, with a true minus sign. */
public final class Figures {
    private static final double EXACT_IN_WHOLE_UNITS_BELOW = 1e15;
    private static final int MAX_NAMES = 3;
    private static final int SPOKEN_IN_FULL_BELOW = 10_000;
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);

    private Figures() {}

    /** An amount alone, to as many decimals as its size calls for. */
    public static String amount(double value) {
        return fixed(value, decimalsFor(DoubleStream.of(value)));
    }

    /**
     * An amount as people say it: 1.23bn, 711m, 2.2m, 45,200. Under 10,000 it is as {@link #amount} gives it.
     * {@link NumberParser} reads each of these forms.
     */
    public static String spoken(double value) {
        if (Math.abs(value) < SPOKEN_IN_FULL_BELOW) {
            return amount(value);
        }
        double rounded = asSpoken(value);
        if (Math.abs(rounded) >= 1e9) {
            return trimmed(rounded / 1e9, 2) + "bn";
        }
        return Math.abs(rounded) >= 1e6 ? trimmed(rounded / 1e6, 1) + "m" : fixed(rounded, 0);
    }

    /** The amount that {@link #spoken} stands for, or the amount itself where that gives it in full. */
    public static double asSpoken(double value) {
        if (Math.abs(value) < SPOKEN_IN_FULL_BELOW) {
            return value;
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double rounded = exact.round(THREE_DIGITS).doubleValue();
        return (Math.abs(rounded) >= 1e6 && Math.abs(rounded) < 1e7)
                ? exact.setScale(-5, RoundingMode.HALF_UP).doubleValue()
                : rounded;
    }

    /** Such as 2.44m or 20bn. Empty under a million, and where three digits would not say it all. */
    public static Optional<String> inMillions(double value) {
        if (Math.abs(value) < 1e6
                || BigDecimal.valueOf(value).round(THREE_DIGITS).doubleValue() != value) {
            return Optional.empty();
        }
        return Optional.of(Math.abs(value) >= 1e9 ? trimmed(value / 1e9, 2) + "bn" : trimmed(value / 1e6, 2) + "m");
    }

    private static String trimmed(double value, int maxDecimals) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(maxDecimals, RoundingMode.HALF_UP);
        return fixed(value, Math.max(0, rounded.stripTrailingZeros().scale()));
    }

    public static String count(long value) {
        return fixed((double) value, 0);
    }

    /** Such as "1 unit" or "1,200 units". */
    public static String count(long value, String singular, String plural) {
        return count(value) + " " + (value == 1 ? singular : plural);
    }

    public static String units(long count) {
        return count(count, "unit", "units");
    }

    /** A share, where 0.25 reads 25%. */
    public static String percent(double share) {
        double percent = 100 * share;
        return (Math.abs(percent) >= 10 ? fixed(percent, 0) : amount(percent)) + "%";
    }

    /** A rate that the user gave, with every digit. */
    public static String rate(double rate) {
        return ungrouped(BigDecimal.valueOf(rate).movePointRight(2).doubleValue())
                        .replace('-', '−') + "%";
    }

    /** The decimals that amounts shown together need: none where they are whole or reach the thousands. */
    public static int decimalsFor(DoubleStream amounts) {
        double[] values = amounts.toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (largest >= 1_000 || Arrays.stream(values).allMatch(value -> Math.abs(value - Math.rint(value)) < 1e-9)) {
            return 0;
        }
        return largest >= 1 ? 1 : 1 - (int) Math.floor(Math.log10(largest));
    }

    public static String fixed(double value, int decimals) {
        // Most cells are whole amounts, which need not go through their decimal digits.
        BigDecimal rounded = (decimals == 0 && Math.abs(value) < EXACT_IN_WHOLE_UNITS_BELOW)
                ? BigDecimal.valueOf((long) Math.signum(value) * Math.round(Math.abs(value)))
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        NumberStyle style = NumberStyle.current();
        StringBuilder text = new StringBuilder(rounded.abs().toPlainString().replace('.', style.decimalMark()));
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
            text.insert(at, style.groupingMark());
        }
        return rounded.signum() < 0 ? "−" + text : text.toString();
    }

    /** Every digit of a number with the reader's decimal mark and no grouping, for saying how it was read. */
    public static String ungrouped(double value) {
        return exact(value).replace('.', NumberStyle.current().decimalMark());
    }

    /** Every digit of a number, ungrouped and without an exponent, as addresses and files hold it in any style. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Such as "A, B and C"; a long list is cut short and counted. */
    public static String names(List<String> names) {
        if (names.size() > MAX_NAMES + 1) {
            return String.join(", ", names.subList(0, MAX_NAMES)) + " and " + count(names.size() - MAX_NAMES) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** At most this many characters, and then an ellipsis. */
    public static String shortened(String text, int max) {
        return text.codePointCount(0, text.length()) <= max
                ? text
                : text.substring(0, text.offsetByCodePoints(0, max)) + "…";
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
