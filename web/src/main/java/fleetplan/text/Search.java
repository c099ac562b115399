package fleetplan.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What was typed in a search box. Every word must be found, and none that starts with a minus. */
public record Search(List<String> words) {
    public static Search of(String typed) {
        return new Search(Stream.of(typed.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    public boolean finds(String text) {
        String lowerCase = text.toLowerCase(Locale.ROOT);
        return words.stream()
                .allMatch(word -> (word.length() > 1 && word.startsWith("-"))
                        ? !lowerCase.contains(word.substring(1))
                        : lowerCase.contains(word));
    }
}
