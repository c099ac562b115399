package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.Link;
import java.time.Instant;
import java.util.List;

/**
 * A saved revision, as one address opens it.
 *
 * @param base the path that its views hang from
 * @param banner a sentence shown above the page, or empty
 * @param tools links to pages about the scenario, such as its history
 */
public record Opened(
        String base,
        String scenarioId,
        int revision,
        Instant savedAt,
        Scenario saved,
        Rights rights,
        String banner,
        List<Link> tools) {
    /** What may be done with changes. */
    public enum Rights {
        SAVE,
        SAVE_COPY,
        TRY_ONLY
    }
}
