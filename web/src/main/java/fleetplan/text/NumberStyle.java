package fleetplan.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The marks that a reader writes numbers with. {@link Figures} prints in the style that is in force on its thread:
 * the reader's while a page is drawn, and {@link #PLAIN} otherwise. Text that outlives a request must be made in
 * {@link #PLAIN}.
 */
public record NumberStyle(char groupingMark, char decimalMark) {
    /** For files, the API, the commands and stored text. */
    public static final NumberStyle PLAIN = new NumberStyle(',', '.');

    private static final char NO_BREAK_SPACE = '\u00a0';
    private static final ThreadLocal<NumberStyle> CURRENT = ThreadLocal.withInitial(() -> PLAIN);
    private static final Pattern MARK_IN_NUMBER = Pattern.compile("(?<=\\d)[.,](?=\\d)");
    private static final Pattern QUOTATION_OR_GROUPED =
            Pattern.compile("\"[^\"]*\"|(?<![\\d.,])(\\d{1,3}(?:,\\d{3})++)(?!\\d)");

    /** The locale's marks, or the nearest that {@link NumberParser} reads. */
    public static NumberStyle of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        boolean decimalComma = symbols.getDecimalSeparator() == ',';
        char grouping = symbols.getGroupingSeparator();
        if (Character.isSpaceChar(grouping)) {
            grouping = NO_BREAK_SPACE;
        } else if (grouping != '’') {
            grouping = decimalComma ? '.' : ',';
        }
        return new NumberStyle(grouping, decimalComma ? ',' : '.');
    }

    public static NumberStyle current() {
        return CURRENT.get();
    }

    /** Puts this style in force on this thread, until the returned task is run. */
    public Runnable enter() {
        NumberStyle before = current();
        CURRENT.set(this);
        return () -> CURRENT.set(before);
    }

    /** Does the work with this style in force. */
    public <T> T during(Supplier<T> work) {
        Runnable leave = enter();
        try {
            return work.get();
        } finally {
            leave.run();
        }
    }

    /** Rewrites {@link #PLAIN} text in which every mark between digits belongs to a number. */
    public String restyle(String plain) {
        return equals(PLAIN)
                ? plain
                : MARK_IN_NUMBER
                        .matcher(plain)
                        .replaceAll(mark -> String.valueOf(mark.group().equals(",") ? groupingMark : decimalMark));
    }

    /** Rewrites the grouped whole numbers in a message from the engine, leaving quoted names as they are. */
    public String restyleMessage(String plain) {
        return QUOTATION_OR_GROUPED
                .matcher(plain)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) == null ? found.group() : restyle(found.group())));
    }
}
