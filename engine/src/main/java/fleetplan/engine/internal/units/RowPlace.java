package fleetplan.engine.internal.units;

import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;

/** Where a row stands in a scenario. Both count from 0. */
public record RowPlace(int classIndex, int row) {
    public boolean isIn(Scenario scenario) {
        return classIndex >= 0
                && classIndex < scenario.classes().size()
                && row >= 0
                && row < scenario.classes().get(classIndex).fleet().size();
    }

    public FleetRow in(Scenario scenario) {
        return scenario.classes().get(classIndex).fleet().get(row);
    }
}
