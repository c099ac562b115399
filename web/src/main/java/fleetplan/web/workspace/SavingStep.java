package fleetplan.web.workspace;

import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.function.Function;

/**
 * A change that is saved at once, made by {@code <button form="editor" name="action" value="NAME">}, whose id is the
 * same name. Unlike an {@link Edit}, it can read the results.
 *
 * @param revisions gives what to save, in order, or throws {@link InvalidScenarioException}. Unsaved changes are kept only
 *     if they are among these.
 */
public record SavingStep(String name, Function<ViewRequest, List<Revision>> revisions) {
    /** It is passed over where nothing has changed. A note that the user has typed takes the place of the first one's. */
    public record Revision(Scenario scenario, String note) {}
}
