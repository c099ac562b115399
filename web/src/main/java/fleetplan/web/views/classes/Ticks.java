package fleetplan.web.views.classes;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.classlist.Selection;
import fleetplan.web.ui.form.Form;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The ticked classes, shown or not. One field holds a key for each, which follows from its name, so that a tick stays
 * with its class through any sort, search or removal of another.
 */
final class Ticks {
    static final String FIELD = "ticked";

    /** The keys of the classes that the page has a box for. */
    static final String LISTED = "listed";

    /** Posted where "Tick all" was drawn ticked. */
    static final String ALL_WERE = "all-were-ticked";

    /** The value of "Tick all" where a script has ticked the page's boxes with it, so that those left are exceptions. */
    private static final String WITH_BOXES = "with-boxes";

    private static final Pattern SPACE = Pattern.compile(" ");
    private static final int KEY_LENGTH = 13;

    private final Set<String> keys;

    Ticks(String text) {
        keys = new TreeSet<>(keysIn(text));
    }

    static String key(String className) {
        return UUID.nameUUIDFromBytes(className.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, KEY_LENGTH);
    }

    static String box(String key) {
        return "pick-" + key;
    }

    static List<String> keysIn(String text) {
        return SPACE.splitAsStream(text).filter(key -> !key.isEmpty()).toList();
    }

    /** The places of the ticked classes. Notes a fault on the form if there are none. */
    static List<Integer> required(Scenario scenario, Form form) {
        Ticks ticks = new Ticks(form.text(FIELD));
        List<Integer> places = IntStream.range(0, scenario.classes().size())
                .filter(index -> ticks.has(scenario.classes().get(index).name()))
                .boxed()
                .toList();
        if (places.isEmpty()) {
            form.refuse(Selection.ALL, "Tick one or more classes first.");
        }
        return places;
    }

    /** Gathers a posted page's boxes into the field. {@code matching} names the classes that "Tick all" stands for. */
    static void gather(Map<String, String> texts, Supplier<Collection<String>> matching) {
        Set<String> keys = new Ticks(texts.getOrDefault(FIELD, "")).keys;
        List<String> listed = keysIn(texts.getOrDefault(LISTED, ""));
        Set<String> boxes =
                listed.stream().filter(key -> texts.containsKey(box(key))).collect(Collectors.toSet());
        boolean all = texts.containsKey(Selection.ALL);
        boolean allMoved = all != texts.containsKey(ALL_WERE);
        if (allMoved) {
            matching.get().stream().map(Ticks::key).forEach(all ? keys::add : keys::remove);
        }
        // Without scripts, "Tick all" leaves the page's boxes as they were.
        boolean boxesLag =
                allMoved && (all ? !WITH_BOXES.equals(texts.get(Selection.ALL)) : boxes.size() == listed.size());
        if (!boxesLag) {
            listed.forEach(keys::remove);
            keys.addAll(boxes);
        }
        texts.put(FIELD, String.join(" ", keys));
    }

    boolean has(String className) {
        return !keys.isEmpty() && keys.contains(key(className));
    }
}
