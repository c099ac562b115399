package fleetplan.engine.internal.refresh;

import fleetplan.engine.scenario.FleetRow;
import java.util.List;
import java.util.Set;

/**
 * What a newer register changed in a scenario's units.
 *
 * @param newReadings how many units that stay have another meter reading
 * @param pinsKept how many rows still have a pin
 * @param pinsDropped rows as they were, whose pin ended with their unit or whose date to join has passed
 */
public record FleetChanges(
        List<Unit> came,
        List<Unit> went,
        List<Changed> changed,
        int newReadings,
        int pinsKept,
        List<Unit> pinsDropped) {
    /** A row may stand for several units, and may have no id. */
    public record Unit(String className, FleetRow row) {}

    /** A unit that stays, with {@code before} aged to the new start. */
    public record Changed(Unit before, Unit after, Set<Aspect> aspects) {}

    /** What is different other than by the passing of time. */
    public enum Aspect {
        CLASS,
        AGE,
        COUNT,
        GROUP,
        LABEL,
        METER_FELL
    }

    public FleetChanges {
        came = List.copyOf(came);
        went = List.copyOf(went);
        changed = List.copyOf(changed);
        pinsDropped = List.copyOf(pinsDropped);
    }
}
