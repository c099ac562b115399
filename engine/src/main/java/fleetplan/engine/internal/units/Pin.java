package fleetplan.engine.internal.units;

import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import org.jspecify.annotations.Nullable;

/** A date that a manager sets for a unit. The new pin wins: any older one that contradicts it goes. */
public enum Pin {
    REPLACE_IN,
    KEEP_THROUGH,
    RETIRE_IN;

    /** Whether it can be put on a row. A position that joins later has no unit today, and cannot end before it begins. */
    public boolean fits(FleetRow row, int period) {
        Integer joinsIn = row.facts().pins().joinsIn();
        return joinsIn == null || (this == RETIRE_IN && period > joinsIn);
    }

    FleetRow on(FleetRow row, int period) {
        Pins old = row.facts().pins();
        Pins pins = switch (this) {
            case REPLACE_IN -> new Pins(null, period, after(period, old.leavesIn()), null);
            case KEEP_THROUGH -> new Pins(period, after(period, old.replaceIn()), after(period, old.leavesIn()), null);
            case RETIRE_IN ->
                new Pins(before(period, old.keepThrough()), before(period, old.replaceIn()), period, old.joinsIn());
        };
        return row.withPins(pins.buying(old.with()));
    }

    private static @Nullable Integer after(int period, @Nullable Integer pin) {
        return pin != null && pin > period ? pin : null;
    }

    private static @Nullable Integer before(int period, @Nullable Integer pin) {
        return pin != null && pin < period ? pin : null;
    }
}
