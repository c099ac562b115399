package fleetplan.compute;

import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;

/**
 * Roughly how much memory a scenario takes, counted in boxed numbers, for whatever holds scenarios up to a limit. Every
 * text and list counts, since any one of them can fill a whole document.
 */
public final class Footprint {
    private static final int OVERHEAD = 200;

    private Footprint() {}

    public static long of(Scenario scenario) {
        return OVERHEAD + ScenarioFields.SHAPE.size(scenario);
    }
}
