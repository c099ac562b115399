package fleetplan.web.ui.form;

import fleetplan.text.NumberStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Splits a field that holds several numbers, whose commas may be separators or part of a number. */
final class NumberLists {
    private static final Pattern BETWEEN_AMOUNTS = Pattern.compile("[;\\t\\n]|,\\s");
    private static final Pattern RUN_OF_COMMAS = Pattern.compile(",[\\d.]+,");

    private NumberLists() {}

    /** At semicolons, tabs, line ends, and commas that a space follows. */
    static List<String> split(String text) {
        return parts(BETWEEN_AMOUNTS, text);
    }

    /** For numbers too small to be grouped: also at spaces, and at commas that cannot be decimal marks. */
    static List<String> splitSmall(String text, Locale locale) {
        boolean commasSplit =
                RUN_OF_COMMAS.matcher(text).find() || NumberStyle.of(locale).decimalMark() != ',';
        return parts(Pattern.compile(commasSplit ? "[,;\\s]+" : ",?[;\\s]+"), text);
    }

    private static List<String> parts(Pattern separator, String text) {
        return separator
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
