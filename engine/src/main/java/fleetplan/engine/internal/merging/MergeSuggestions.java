package fleetplan.engine.internal.merging;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.internal.kinds.KindNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds classes that are probably one, from their names, prices and lives. */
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

    private static final String AND_SIMILAR = " (and similar)";
    private static final int WEIGHT_OF_WHOLE_NAME = 3;
    private static final double PRICE_SPREAD = 2;
    private static final double LIFE_SPREAD = 1.4;

    /** A class this large has figures worth keeping, so it joins only one with much the same. */
    private static final int LARGE_CLASS = 20;

    private static final double LARGE_PRICE_SPREAD = 1.3;
    private static final double LARGE_LIFE_SPREAD = 1.1;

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
     * Classes of one kind and a like price and life, the largest groups first. Where a name tells no common kind, its
     * kind is the word of it that most often ends a name in the register, as "pump" ends "Trash pump". A word that is a
     * whole name counts three times.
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
        Function<ClassSummary, String> kind = each -> {
            EquipmentKind common = KindNames.kindOf(each.name());
            return common != null
                    ? capitalized(common.label())
                    : kindWordsFromLast(each).stream()
                            .map(MergeSuggestions::lower)
                            .max(Comparator.comparingInt(word -> weight.getOrDefault(word, 0)))
                            .map(word -> spelling.getOrDefault(word, word))
                            .orElse("");
        };
        Set<String> taken =
                classes.stream().map(each -> lower(each.name())).collect(Collectors.toCollection(HashSet::new));
        List<ClassGroup> groups = new ArrayList<>();
        for (List<ClassSummary> ofKind : groups(classes, kind).toList()) {
            String plainName = kind.apply(ofKind.get(0));
            alike(ofKind).forEach(members -> groups.add(named(members, plainName, taken)));
        }
        groups.sort(Comparator.comparingLong(group -> -group.units()));
        return groups;
    }

    /** A merged class has one price and one life, so each group gathers round the largest class that is left. */
    private static List<List<ClassSummary>> alike(List<ClassSummary> ofKind) {
        List<List<ClassSummary>> groups = new ArrayList<>();
        List<ClassSummary> left = new ArrayList<>(ofKind);
        while (left.size() > 1) {
            ClassSummary centre = Collections.max(
                    left,
                    Comparator.comparing((ClassSummary each) -> each.price().isPresent())
                            .thenComparingLong(ClassSummary::units));
            groups.add(left.stream().filter(each -> areAlike(each, centre)).toList());
            left.removeIf(each -> areAlike(each, centre));
        }
        groups.removeIf(members -> members.size() < 2);
        groups.sort(Comparator.comparingLong(members -> -new ClassGroup("", members).units()));
        return groups;
    }

    private static boolean areAlike(ClassSummary member, ClassSummary centre) {
        boolean large = member.units() >= LARGE_CLASS;
        return areWithin(
                        large ? LARGE_PRICE_SPREAD : PRICE_SPREAD,
                        member.price().orElse(0),
                        centre.price().orElse(0))
                && areWithin(
                        large ? LARGE_LIFE_SPREAD : LIFE_SPREAD,
                        member.life().orElse(0),
                        centre.life().orElse(0));
    }

    /** 0 stands for an unknown figure, which fits any. */
    private static boolean areWithin(double spread, double one, double other) {
        return one == 0 || other == 0 || Math.max(one, other) <= spread * Math.min(one, other);
    }

    /** Never after a class outside the group, which would be merged with it. */
    private static ClassGroup named(List<ClassSummary> members, String plainName, Set<String> taken) {
        ClassGroup afterLargest = ClassGroup.namedAfterLargest(members);
        return Stream.of(plainName, afterLargest.name().replace(AND_SIMILAR, "") + AND_SIMILAR)
                .filter(name ->
                        members.stream().anyMatch(each -> each.name().equalsIgnoreCase(name)) || taken.add(lower(name)))
                .findFirst()
                .map(name -> new ClassGroup(name, members))
                .orElse(afterLargest);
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
