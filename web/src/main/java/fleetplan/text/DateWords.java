package fleetplan.text;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words that a date may contain, in lower case. */
final class DateWords {
    /** Where two languages share a word, the earlier one decides. */
    private static final List<Locale> LANGUAGES = Stream.of(
                    "en", "de", "fr", "es", "it", "pt", "nl", "sv", "pl", "uk", "ru")
            .map(Locale::forLanguageTag)
            .toList();

    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));
    private static final Set<String> FILLERS = new HashSet<>(List.of(
            "st", "nd", "rd", "th", "er", "of", "de", "fy", "my", "r", "rok", "г", "гг", "в", "год", "года", "р", "рік",
            "року", "年", "月", "日"));

    static {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)) {
            for (Locale language : LANGUAGES) {
                for (Month month : Month.values()) {
                    MONTHS.putIfAbsent(word(month.getDisplayName(style, language)), month.getValue());
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                FILLERS.add(word(day.getDisplayName(style, Locale.ENGLISH)));
            }
        }
    }

    private DateWords() {}

    /** From 1 to 12, or 0 where the word is no month. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    /** Whether the word adds nothing, like a weekday or the ending of "3rd". */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    private static String word(String name) {
        return name.replace(".", "").toLowerCase(Locale.ROOT);
    }
}
