package fleetplan.web.workspace;

import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What was typed in a view's own fields, such as a stress test that is not yet added. Such a field takes effect only
 * through its own button, and must outlast every other. So a page posts the text that each was drawn with beside it,
 * and carries those that it does not show as hidden fields.
 */
final class ViewEntries {
    static final String REVISION_NOTE = "revisionNote";

    private static final String DRAWN = "drawn.";
    private static final String TYPED = "typed.";

    /** Keeps a pasted table out of addresses, and out of other views' forms. */
    private static final int MAX_CARRIED_LENGTH = 150;

    private record Entry(String drawn, String typed) {}

    private final Map<String, Entry> entered = new TreeMap<>();
    private final Map<String, String> shown = new LinkedHashMap<>();

    private ViewEntries() {}

    static ViewEntries posted(Form form) {
        ViewEntries entries = new ViewEntries();
        entries.enter(REVISION_NOTE, "", form.typed(REVISION_NOTE));
        form.names().stream()
                .filter(name -> name.startsWith(DRAWN))
                .forEach(name -> entries.enter(
                        name.substring(DRAWN.length()), form.typed(name), form.typed(name.substring(DRAWN.length()))));
        return entries;
    }

    /** The inverse of {@link #addTo}. */
    static ViewEntries in(Address address) {
        ViewEntries entries = new ViewEntries();
        address.parameters().keySet().stream()
                .filter(ViewEntries::isParameter)
                .map(parameter -> parameter.substring(parameter.indexOf('.') + 1))
                .forEach(name -> entries.enter(name, address.get(DRAWN + name), address.get(TYPED + name)));
        return entries;
    }

    static Address removeFrom(Address address) {
        Map<String, String> others = new TreeMap<>(address.parameters());
        others.keySet().removeIf(ViewEntries::isParameter);
        return new Address(address.path(), others);
    }

    /** For the redirect that follows a post without scripts. */
    Address addTo(Address address) {
        Map<String, String> parameters = new TreeMap<>(address.parameters());
        entered.forEach((name, entry) -> {
            if (isShort(entry)) {
                parameters.put(DRAWN + name, entry.drawn());
                parameters.put(TYPED + name, entry.typed());
            }
        });
        return new Address(address.path(), parameters);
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

    void forget(String name) {
        entered.remove(name);
    }

    String revisionNote() {
        return entered.getOrDefault(REVISION_NOTE, new Entry("", "")).typed();
    }

    /** To be asked once the view has been drawn. */
    Map<String, String> hiddenFields() {
        Map<String, String> hidden = new LinkedHashMap<>();
        shown.forEach((name, text) -> hidden.put(DRAWN + name, text));
        entered.forEach((name, entry) -> {
            if (!shown.containsKey(name) && !name.equals(REVISION_NOTE) && isShort(entry)) {
                hidden.put(DRAWN + name, entry.drawn());
                hidden.put(name, entry.typed());
            }
        });
        return hidden;
    }

    private void enter(String name, String drawn, String typed) {
        if (!typed.equals(drawn)) {
            entered.put(name, new Entry(drawn, typed));
        }
    }

    private static boolean isShort(Entry entry) {
        return Math.max(entry.drawn().length(), entry.typed().length()) <= MAX_CARRIED_LENGTH
                && !entry.typed().contains("\n");
    }

    private static boolean isParameter(String name) {
        return name.startsWith(DRAWN) || name.startsWith(TYPED);
    }
}
