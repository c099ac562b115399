package fleetplan.web.views.classes;

import fleetplan.text.Figures;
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
            "utility",
            "wheel",
            "cargo",
            "passenger",
            "crew",
            "mounted",
            "midsize",
            "fullsize",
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

    private static final int WEIGHT_OF_WHOLE_NAME = 3;
    private static final double PRICE_SPREAD = 2;

    private Suggestions() {}

    /** Names with the same words in another order or with other punctuation, each group under its largest member's. */
    static List<Group> sameWords(List<ClassLine> lines) {
        return groups(
                        lines,
                        line -> String.join(
                                " ",
                                words(WORD, lower(line.name())).stream()
                                        .sorted()
                                        .toList()))
                .map(members -> new Group(
                        Collections.max(members, Comparator.comparingLong(ClassLine::units))
                                .name(),
                        members))
                .toList();
    }

    /**
     * Classes of one kind and a like price, the largest groups first. A class's kind is whichever of its words most often
     * ends a name in the register, as "van" ends "Cargo van", or better still is the whole of one.
     */
    static List<Group> sameKind(List<ClassLine> lines) {
        Map<String, Integer> weight = new HashMap<>();
        Map<String, String> spelling = new HashMap<>();
        for (ClassLine line : lines) {
            List<String> words = kindWordsFromLast(line);
            words.forEach(word -> spelling.putIfAbsent(lower(word), Figures.capitalized(word)));
            words.stream()
                    .limit(1)
                    .forEach(last ->
                            weight.merge(lower(last), words.size() == 1 ? WEIGHT_OF_WHOLE_NAME : 1, Integer::sum));
        }
        Function<ClassLine, String> kind = line -> kindWordsFromLast(line).stream()
                .map(Suggestions::lower)
                .max(Comparator.comparingInt(word -> weight.getOrDefault(word, 0)))
                .orElse("");
        return groups(lines, kind)
                .flatMap(members -> byPrice(new Group(spelling.getOrDefault(kind.apply(members.get(0)), ""), members)))
                .sorted(Comparator.comparingLong((Group group) -> -group.units()))
                .toList();
    }

    /** A merged class has one price, so classes far from the group's usual price are kept apart. */
    private static Stream<Group> byPrice(Group group) {
        double usual = group.usualPrice();
        return groups(
                        group.members(),
                        line -> bandName(group.name(), line.price().orElse(usual) / usual))
                .map(members ->
                        new Group(bandName(group.name(), members.get(0).price().orElse(usual) / usual), members));
    }

    private static String bandName(String kind, double timesUsualPrice) {
        if (timesUsualPrice > PRICE_SPREAD) {
            return kind + " (higher price)";
        }
        return timesUsualPrice < 1 / PRICE_SPREAD ? kind + " (lower price)" : kind;
    }

    private static List<String> kindWordsFromLast(ClassLine line) {
        List<String> all = words(KIND_WORD, DETAIL.matcher(line.name()).replaceFirst(""));
        List<String> telling =
                all.stream().filter(word -> !VAGUE.contains(lower(word))).toList();
        List<String> words = new ArrayList<>(telling.isEmpty() ? all : telling);
        Collections.reverse(words);
        return words;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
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
