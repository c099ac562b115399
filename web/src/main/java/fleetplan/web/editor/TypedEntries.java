package fleetplan.web.editor;

import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An editor that has faults, split so that a button can still work on it. Its sections are the settings, the class and
 * each strategy. Those that can be read go into a valid scenario. The others stay as typed, and follow their class or
 * strategy to wherever the button leaves it.
 */
public final class TypedEntries {
    private static final Pattern OWNED = Pattern.compile("((classes|strategies)\\[(\\d{1,6})])\\..*");
    private static final String SETTINGS = "";

    private final Form form;
    private final Editing readable;
    private final Set<String> unread;

    private TypedEntries(Form form, Editing readable, Set<String> unread) {
        this.form = form;
        this.readable = readable;
        this.unread = unread;
    }

    /** {@code form} holds the faults that reading it gave. */
    public static TypedEntries of(Form form, Editing drawn) {
        Set<String> faulty =
                form.faults().stream().map(fault -> sectionOf(fault.field())).collect(Collectors.toSet());
        Set<String> touched = EditorReader.touchedFields(form, drawn.scenario(), drawn.window())
                .map(TypedEntries::sectionOf)
                .collect(Collectors.toSet());
        // A fault can show in one section and come from another, so there may be less that can be read.
        String ofClass = drawn.window().name();
        return Stream.<Predicate<String>>of(faulty::contains, section -> !section.equals(ofClass))
                .map(isUnread -> touched.stream().filter(isUnread).collect(Collectors.toSet()))
                .flatMap(unread ->
                        readExcept(unread, form, drawn)
                                .map(read -> new TypedEntries(form, drawn.with(read), unread))
                                .stream())
                .findFirst()
                .orElseGet(() -> new TypedEntries(form, drawn, touched));
    }

    /** The scenario with the sections that could be read. */
    public Editing readable() {
        return readable;
    }

    /** Keeps the editor on a class that has entries still to correct, for as long as there is such a class. */
    public Editing holdingWindow(Editing changed) {
        int index = changed.scenario().classNames().indexOf(readable.className());
        return unread.contains(readable.window().name()) && index >= 0
                ? new Editing(
                        changed.scenario(), new Window(index, readable.window().fleetFrom()))
                : changed;
    }

    /**
     * The editor of a changed scenario, with the unread sections as they were typed. It is empty where the change
     * rewrote one of them, since one or the other would be lost.
     *
     * @param isRemoval whether a class or strategy that is gone was meant to take its entries with it
     */
    public Optional<Form> over(Editing changed, boolean isRemoval) {
        Map<String, String> texts = FieldTexts.of(changed.scenario(), changed.window());
        Map<String, String> before = FieldTexts.of(readable.scenario(), readable.window());
        for (String section : unread) {
            Optional<String> moved = placeIn(changed.scenario(), section);
            if (moved.isEmpty() && isRemoval) {
                continue;
            }
            if (moved.isEmpty() || !within(texts, moved.get()).equals(within(before, section))) {
                return Optional.empty();
            }
            replace(texts, moved.get(), within(typed(form), section));
        }
        // A view's field that was refused is shown again as it was typed.
        form.faults().stream()
                .map(Fault::field)
                .filter(name -> form.has(name) && !isEditorField(name))
                .forEach(name -> texts.put(name, form.typed(name)));
        return Optional.of(form.withTexts(texts));
    }

    /** A section's name after a change; empty where its class or strategy is gone. */
    private Optional<String> placeIn(Scenario changed, String section) {
        Matcher owned = OWNED.matcher(section + ".");
        if (!owned.matches()) {
            return Optional.of(SETTINGS);
        }
        int index = owned.group(2).equals("classes")
                ? changed.classNames().indexOf(readable.className())
                : readable.scenario().strategyNames().stream()
                        .skip(Integer.parseInt(owned.group(3)))
                        .findFirst()
                        .map(changed.strategyNames()::indexOf)
                        .orElse(-1);
        return index < 0 ? Optional.empty() : Optional.of(owned.group(2) + "[" + index + "]");
    }

    private static Optional<Scenario> readExcept(Set<String> unread, Form form, Editing drawn) {
        Map<String, String> texts = typed(form);
        Map<String, String> asDrawn = FieldTexts.of(drawn.scenario(), drawn.window());
        unread.forEach(section -> replace(texts, section, within(asDrawn, section)));
        return EditorReader.read(form.withTexts(texts), drawn.scenario(), drawn.window());
    }

    private static Map<String, String> typed(Form form) {
        Map<String, String> texts = new HashMap<>();
        form.names().stream().filter(TypedEntries::isEditorField).forEach(name -> texts.put(name, form.typed(name)));
        return texts;
    }

    static boolean isEditorField(String name) {
        return OWNED.matcher(name).matches() || Layout.isSetting(name);
    }

    /** A section's texts, by what follows the section's name. */
    private static Map<String, String> within(Map<String, String> texts, String section) {
        return texts.entrySet().stream()
                .filter(text -> sectionOf(text.getKey()).equals(section))
                .collect(Collectors.toMap(text -> text.getKey().substring(section.length()), Map.Entry::getValue));
    }

    private static void replace(Map<String, String> texts, String section, Map<String, String> with) {
        texts.keySet().removeIf(name -> sectionOf(name).equals(section));
        with.forEach((rest, text) -> texts.put(section + rest, text));
    }

    private static String sectionOf(String field) {
        Matcher owned = OWNED.matcher(field);
        return owned.matches() ? owned.group(1) : SETTINGS;
    }
}
