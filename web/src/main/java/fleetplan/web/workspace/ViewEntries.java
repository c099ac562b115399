package fleetplan.web.workspace;

import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What was typed in a view's own fields, such as a stress test that is not yet added. Such a field takes effect only
 * through its own edit, and must outlast every other. So a page posts the text that each was drawn with beside it,
 * and carries those that it does not show as hidden fields.
 */
final class ViewEntries {
    static final String REVISION_NOTE = "revisionNote";
    static final String DRAWN = "drawn.";

    private static final String TYPED = "typed.";

    // Past these, the entries are left with HeldEntries.
    private static final int MAX_CARRIED_LENGTH = 150;
    private static final int MAX_IN_ADDRESS = 8;
    private static final int MAX_IN_FORM = 1_000;

    private record Entry(String drawn, String typed) {}

    private final HeldEntries held;
    private final Map<String, Entry> entered = new TreeMap<>();
    private final Map<String, String> shown = new LinkedHashMap<>();

    private ViewEntries(HeldEntries held) {
        this.held = held;
    }

    static ViewEntries posted(Form form, HeldEntries held) {
        ViewEntries entries = new ViewEntries(held);
        entries.enter(REVISION_NOTE, "", form.typed(REVISION_NOTE));
        form.names().stream()
                .filter(name -> name.startsWith(DRAWN))
                .forEach(name -> entries.enter(
                        name.substring(DRAWN.length()), form.typed(name), form.typed(name.substring(DRAWN.length()))));
        return entries;
    }

    /** The inverse of {@link #addTo}. */
    static ViewEntries in(Address address, HeldEntries held) {
        ViewEntries entries = posted(Form.of(held.find(address.get(HeldEntries.ID))), held);
        address.parameters().keySet().stream()
                .filter(ViewEntries::isParameter)
                .map(parameter -> parameter.substring(parameter.indexOf('.') + 1))
                .forEach(name -> entries.enter(name, address.get(DRAWN + name), address.get(TYPED + name)));
        return entries;
    }

    static Address removeFrom(Address address) {
        Map<String, String> others = new TreeMap<>(address.parameters());
        others.keySet().removeIf(ViewEntries::isParameter);
        return new Address(address.path(), others).without(HeldEntries.ID);
    }

    /** For the redirect that follows a post without scripts. */
    Address addTo(Address address) {
        if (!fit(entered, MAX_IN_ADDRESS)) {
            return heldAt(address);
        }
        Map<String, String> parameters = new TreeMap<>(address.parameters());
        entered.forEach((name, entry) -> {
            parameters.put(DRAWN + name, entry.drawn());
            parameters.put(TYPED + name, entry.typed());
        });
        return new Address(address.path(), parameters);
    }

    /** The same under one short key, for an address that the reader is likely to keep or pass on. */
    Address heldAt(Address address) {
        return entered.isEmpty() ? address : address.with(HeldEntries.ID, held.keep(asFields(entered)));
    }

    /** The text for a field: what was typed, unless the figure that it started from has since changed. */
    String show(String name, String text) {
        shown.put(name, text);
        Entry entry = entered.get(name);
        if (entry != null && entry.drawn().equals(text)) {
            return entry.typed();
        }
        forget(name);
        return text;
    }

    Set<String> names() {
        return Set.copyOf(entered.keySet());
    }

    void forget(String name) {
        entered.remove(name);
    }

    /** Has a field start afresh, or with a text where it is drawn empty. */
    void retype(String name, String text) {
        forget(name);
        enter(name, "", text);
    }

    String revisionNote() {
        return entered.getOrDefault(REVISION_NOTE, new Entry("", "")).typed();
    }

    /** To be asked once the view has been drawn. */
    Map<String, String> hiddenFields() {
        Map<String, Entry> carried = new TreeMap<>(entered);
        carried.keySet().removeIf(name -> shown.containsKey(name) || name.equals(REVISION_NOTE));
        Map<String, String> hidden = new LinkedHashMap<>();
        shown.forEach((name, text) -> hidden.put(DRAWN + name, text));
        hidden.putAll(
                fit(carried, MAX_IN_FORM) ? asFields(carried) : Map.of(HeldEntries.ID, held.keep(asFields(carried))));
        return hidden;
    }

    private void enter(String name, String drawn, String typed) {
        if (!typed.equals(drawn)) {
            entered.put(name, new Entry(drawn, typed));
        }
    }

    private static SortedMap<String, String> asFields(Map<String, Entry> entries) {
        SortedMap<String, String> fields = new TreeMap<>();
        entries.forEach((name, entry) -> {
            fields.put(DRAWN + name, entry.drawn());
            fields.put(name, entry.typed());
        });
        return fields;
    }

    private static boolean fit(Map<String, Entry> entries, int most) {
        return entries.size() <= most && entries.values().stream().allMatch(ViewEntries::isShort);
    }

    private static boolean isShort(Entry entry) {
        return Math.max(entry.drawn().length(), entry.typed().length()) <= MAX_CARRIED_LENGTH
                && !entry.typed().contains("\n");
    }

    private static boolean isParameter(String name) {
        return name.startsWith(DRAWN) || name.startsWith(TYPED);
    }
}
