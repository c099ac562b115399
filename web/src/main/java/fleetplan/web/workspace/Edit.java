package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** An unsaved change made by {@code <button form="editor" name="action" value="NAME:ARGUMENT">}. */
public record Edit(String name, Change change, Afterwards afterwards) {
    /** The name of an edit that needs no button: it is made on every post, and must change nothing without its fields. */
    public static final String ALWAYS = "*";

    /**
     * As {@link #ALWAYS}, for figures that the editor may show too. It is made after the editor has been read and before
     * any button, from those {@link ViewRequest#field}s that no longer hold the text that they were {@link #drawn} with.
     */
    public static final String AFTER_EDITOR = "+";

    /** The name of the edit that makes a strategy, counted from 1, the chosen one. Several views have its button. */
    public static final String ADOPT = "adopt";

    /** The name of the edit that chooses the rule of service lives with the money of a strategy, counted from 1. */
    public static final String KEEP_TO_LIVES = "keep-to-lives";

    /** The name of the edit that has the rules buy each class's cleanest alternative. */
    public static final String TAKE_CLEANEST = "take-cleanest";

    /** The name of the edit that carries some classes' curves past the horizon. Its button is in a warning. */
    public static final String EXTEND_CURVES = "extend-curves";

    /** Reads its own fields from the form. It refuses on the form, or throws {@link InvalidScenarioException}. */
    @FunctionalInterface
    public interface Change {
        Scenario apply(Scenario scenario, String argument, Form form);
    }

    /** New texts for the view's fields once the change is made. An empty text has its field start afresh. */
    @FunctionalInterface
    public interface Afterwards {
        Map<String, String> texts(Scenario before, Form form);
    }

    public Edit(String name, Change change) {
        this(name, change, (before, form) -> Map.of());
    }

    /** The same, using up what was typed in these fields. */
    public Edit clearing(String... fields) {
        return new Edit(
                name,
                change,
                (before, form) -> Arrays.stream(fields).collect(Collectors.toMap(field -> field, field -> "")));
    }

    /** The name under which a {@link ViewRequest#field}'s first text is posted beside it. */
    public static String drawn(String field) {
        return ViewEntries.DRAWN + field;
    }

    /** The action that chooses the strategy at this place. */
    public static String adopting(int place) {
        return ADOPT + ":" + (place + 1);
    }

    /** The action that leads to another page of the scenario, with all that was typed. */
    public static String goingTo(Address page) {
        return Submission.GO + ":" + page.href();
    }
}
