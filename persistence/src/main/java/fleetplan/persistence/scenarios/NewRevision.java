package fleetplan.persistence.scenarios;

import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.format.ScenarioJson;

/**
 * What a save stores.
 *
 * @param document the scenario in format 1, kept letter for letter
 * @param headline a few words on the result, which lists show so that they need solve nothing
 * @param author empty where nobody signs in
 * @param note why this revision was made; may be empty
 */
public record NewRevision(Scenario scenario, String document, String headline, String author, String note) {
    /** Throws {@link fleetplan.engine.scenario.InvalidScenarioException} if its file could not be uploaded again. */
    public NewRevision {
        ScenarioJson.requireWithinLimits(scenario);
    }

    public static NewRevision of(Scenario scenario, String headline, String author, String note) {
        return new NewRevision(scenario, ScenarioJson.write(scenario), headline, author, note);
    }
}
