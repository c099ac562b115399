package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Action;

/** What a plan does to a position, other than keep its unit. */
@Internal
public enum Change {
    OVERHAUL,
    REPLACE,
    JOIN,
    LEAVE;

    static Change of(Action action) {
        return switch (action) {
            case OVERHAUL -> OVERHAUL;
            case REPLACE -> REPLACE;
            case JOIN -> JOIN;
            case LEAVE -> LEAVE;
            case KEEP -> throw new IllegalArgumentException("Keeping is no change");
        };
    }
}
