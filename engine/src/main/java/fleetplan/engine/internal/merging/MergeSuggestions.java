package fleetplan.engine.internal.merging;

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

/** Finds classes that are probably one, from their names and prices. */
public final class MergeSuggestions {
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

    private MergeSuggestions() {}

    /**
     * Names with the same words in another order or with other punctuation, each group named after its largest member.
     */
    public static List<ClassGroup> sameWords(List<ClassSummary> classes) {
        return groups(
                        classes,
                        each -> String.join(
                                " ",
                                words(WORD, lower(each.name())).stream()
                                        .sorted()
                                        .toList()))
                .map(ClassGroup::namedAfterLargest)
                .toList();
    }

    /**
     * Classes of one kind and a like price, the largest groups first. A class's kind is the word of its
     * name that most often ends a name in the register, as "van" ends "Cargo van". A word that is a whole name counts
     * three times.
     */
    public static List<ClassGroup> sameKind(List<ClassSummary> classes) {
        Map<String, Integer> weight = new HashMap<>();
        Map<String, String> spelling = new HashMap<>();
        for (ClassSummary each : classes) {
            List<String> words = kindWordsFromLast(each);
            words.forEach(word -> spelling.putIfAbsent(lower(word), capitalized(word)));
            words.stream()
                    .limit(1)
                    .forEach(last ->
                            weight.merge(lower(last), words.size() == 1 ? WEIGHT_OF_WHOLE_NAME : 1, Integer::sum));
        }
        Function<ClassSummary, String> kind = each -> kindWordsFromLast(each).stream()
                .map(MergeSuggestions::lower)
                .max(Comparator.comparingInt(word -> weight.getOrDefault(word, 0)))
                .orElse("");
        return groups(classes, kind)
                .flatMap(members ->
                        byPrice(new ClassGroup(spelling.getOrDefault(kind.apply(members.get(0)), ""), members)))
                .sorted(Comparator.comparingLong((ClassGroup group) -> -group.units()))
                .toList();
    }

    /** A merged class has one price, so classes far from the group's reference price are kept apart. */
    private static Stream<ClassGroup> byPrice(ClassGroup group) {
        double reference = group.referencePrice();
        return groups(
                        group.members(),
                        each -> bandName(group.name(), each.price().orElse(reference) / reference))
                .map(members -> new ClassGroup(
                        bandName(group.name(), members.get(0).price().orElse(reference) / reference), members));
    }

    private static String bandName(String kind, double priceRatio) {
        if (priceRatio > PRICE_SPREAD) {
            return kind + " (higher price)";
        }
        return priceRatio < 1 / PRICE_SPREAD ? kind + " (lower price)" : kind;
    }

    private static List<String> kindWordsFromLast(ClassSummary each) {
        List<String> all = words(KIND_WORD, DETAIL.matcher(each.name()).replaceFirst(""));
        List<String> specific =
                all.stream().filter(word -> !VAGUE.contains(lower(word))).toList();
        List<String> words = new ArrayList<>(specific.isEmpty() ? all : specific);
        Collections.reverse(words);
        return words;
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static Stream<List<ClassSummary>> groups(List<ClassSummary> classes, Function<ClassSummary, String> key) {
        return classes.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> !group.getKey().isEmpty() && group.getValue().size() > 1)
                .map(Map.Entry::getValue);
    }

    private static List<String> words(Pattern word, String name) {
        return word.matcher(name).results().map(match -> match.group()).toList();
    }
}
