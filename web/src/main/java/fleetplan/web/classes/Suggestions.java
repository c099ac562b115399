package fleetplan.web.classes;

import fleetplan.web.text.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds classes that are probably one, from their names alone. */
final class Suggestions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+(?:\\.\\d+)?");
    private static final Pattern KIND_WORD = Pattern.compile("(?<![\\p{L}\\d])\\p{L}{3,}(?![\\p{L}\\d])");

    /** What follows a dash, a comma, a bracket or "with" is detail, as in "Truck - flatbed". */
    private static final Pattern DETAIL =
            Pattern.compile("(?is)(?<=\\p{L})(?:\\s+-|-\\s|\\s*[,(:]|\\s+(?:with|for|w/)).*");

    /** Words that end many names without saying what the thing is. */
    private static final Set<String> VAGUE = Set.of(
            "unit",
            "vehicle",
            "equipment",
            "class",
            "type",
            "model",
            "small",
            "medium",
            "large",
            "light",
            "heavy",
            "compact",
            "electric",
            "hybrid",
            "diesel",
            "awd",
            "cab",
            "body",
            "foot",
            "ton",
            "gvwr",
            "new",
            "old",
            "and",
            "the");

    private Suggestions() {}

    /** Names with the same words in another order or with other punctuation, each group under its largest member's. */
    static List<Group> sameWords(List<ClassLine> lines) {
        return groups(
                        lines,
                        line -> String.join(
                                " ",
                                words(WORD, line.name().toLowerCase(Locale.ROOT)).stream()
                                        .sorted()
                                        .toList()))
                .map(members -> new Group(
                        Collections.max(members, Comparator.comparingLong(ClassLine::units))
                                .name(),
                        members))
                .toList();
    }

    /**
     * Classes of one kind, the largest groups first. Names say the kind first ("Van cargo") or last ("Cargo van"), so a
     * class's kind is whichever of its words stands in those places most often across the register. Last counts double,
     * since first is also where "Fire" and "Police" stand.
     */
    static List<Group> sameKind(List<ClassLine> lines) {
        Map<String, Integer> weight = new HashMap<>();
        Map<String, String> spelling = new HashMap<>();
        Map<ClassLine, List<String>> wordsOf = new HashMap<>();
        for (ClassLine line : lines) {
            List<String> words = new ArrayList<>();
            for (String word : words(KIND_WORD, DETAIL.matcher(line.name()).replaceFirst(""))) {
                String key = word.toLowerCase(Locale.ROOT);
                if (!VAGUE.contains(key)) {
                    words.add(0, key);
                    spelling.putIfAbsent(key, Figures.capitalized(word));
                }
            }
            wordsOf.put(line, words);
            if (!words.isEmpty()) {
                weight.merge(words.get(0), 2, Integer::sum);
                weight.merge(words.get(words.size() - 1), 1, Integer::sum);
            }
        }
        Function<ClassLine, String> kind = line -> wordsOf.getOrDefault(line, List.of()).stream()
                .max(Comparator.comparingInt(word -> weight.getOrDefault(word, 0)))
                .orElse("");
        return groups(lines, kind)
                .map(members -> new Group(spelling.getOrDefault(kind.apply(members.get(0)), ""), members))
                .sorted(Comparator.comparingInt(
                        (Group group) -> -group.members().size()))
                .toList();
    }

    private static Stream<List<ClassLine>> groups(List<ClassLine> lines, Function<ClassLine, String> key) {
        return lines.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).entrySet().stream()
                .filter(group -> !group.getKey().isEmpty() && group.getValue().size() > 1)
                .map(Map.Entry::getValue);
    }

    private static List<String> words(Pattern word, String name) {
        return word.matcher(name).results().map(match -> match.group()).toList();
    }
}
