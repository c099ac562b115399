package fleetplan.web.classlist;

import fleetplan.engine.scenario.Scenario;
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
public final class Ticks {
    public static final String FIELD = "ticked";

    /** In an address: the view is asked to act on the ticked classes. */
    public static final String FOR_TICKED = "for-ticked";

    /** The keys of the classes that the page has a box for. */
    public static final String LISTED = "listed";

    /** Posted where "Tick all" was drawn ticked. */
    public static final String ALL_WERE = "all-were-ticked";

    /** The value of "Tick all" where a script has ticked the page's boxes with it, so that those left are exceptions. */
    private static final String WITH_BOXES = "with-boxes";

    private static final Pattern SPACE = Pattern.compile(" ");
    private static final int KEY_LENGTH = 13;

    private final Set<String> keys;

    public Ticks(String text) {
        keys = new TreeSet<>(keysIn(text));
    }

    public static String key(String className) {
        return UUID.nameUUIDFromBytes(className.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, KEY_LENGTH);
    }

    public static String box(String key) {
        return "pick-" + key;
    }

    public static List<String> keysIn(String text) {
        return SPACE.splitAsStream(text).filter(key -> !key.isEmpty()).toList();
    }

    /** The places of the ticked classes. Notes a fault on the form if there are none. */
    public static List<Integer> required(Scenario scenario, Form form) {
        List<Integer> places = new Ticks(form.text(FIELD)).placesIn(scenario);
        if (places.isEmpty()) {
            form.refuse(Selection.ALL, "Tick one or more classes first.");
        }
        return places;
    }

    /** Gathers a posted page's boxes into the field. {@code matching} names the classes that "Tick all" stands for. */
    public static void gather(Map<String, String> texts, Supplier<Collection<String>> matching) {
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

    public List<Integer> placesIn(Scenario scenario) {
        return IntStream.range(0, scenario.classes().size())
                .filter(index -> has(scenario.classes().get(index).name()))
                .boxed()
                .toList();
    }

    public boolean has(String className) {
        return !keys.isEmpty() && keys.contains(key(className));
    }
}
