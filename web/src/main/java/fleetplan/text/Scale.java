package fleetplan.text;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word for thousands, millions or billions after a number, as in {@code 45k} and {@code 1,2 Mio. €}.
 *
 * @param zeros the power of ten
 * @param rest what follows the word
 */
record Scale(int zeros, String rest) {
    private static final Map<String, Integer> ZEROS =
            Map.of("k", 3, "tsd", 3, "t", 3, "m", 6, "mn", 6, "mio", 6, "mln", 6, "bn", 9, "mrd", 9);

    /** What follows must stand apart, or be a sign or a code, so that {@code kr} and {@code MX$} stay currencies. */
    private static final Pattern LEADING =
            Pattern.compile("(?i) ?(tsd|mn|mio|mln|bn|mrd|k|m|t(?=€|eur))\\.?((?: .*|\\p{Sc}|[a-z]{3}|kr)?[-)]?)");

    /** Null where the text after a number starts with no such word. */
    static @Nullable Scale leading(String afterNumber) {
        Matcher found = LEADING.matcher(afterNumber);
        return found.matches()
                ? new Scale(ZEROS.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), 0), found.group(2))
                : null;
    }
}
