package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;

/** An unsaved change made by {@code <button form="editor" name="action" value="NAME:ARGUMENT">}. */
public record Edit(String name, Change change) {
    /** The name of an edit that needs no button: it is made on every post, and must change nothing without its fields. */
    public static final String ALWAYS = "*";

    /** Reads its own fields from the form. It refuses on the form, or throws {@link InvalidScenarioException}. */
    @FunctionalInterface
    public interface Change {
        Scenario apply(Scenario scenario, String argument, Form form);
    }
}
