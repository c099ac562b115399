package fleetplan.persistence.scenarios;

import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;

/** One saved state of a scenario, with its format-1 document as it was saved. */
public record Revision(RevisionInfo info, String document) {
    /** Reads the document, anew on each call. */
    public Scenario scenario() {
        return ScenarioJson.read(document);
    }
}
