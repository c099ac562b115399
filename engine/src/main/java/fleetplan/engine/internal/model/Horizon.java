package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EndValue;

/** How many periods are planned, and what the fleet is worth after them. */
public record Horizon(int periods, EndValue endValue) {
    /** Whether the unit that works a period must have a known value after it. */
    public boolean needsValueAfter(int period) {
        return period != periods || endValue != EndValue.NONE;
    }

    /** F_{H+1}. */
    public double valueAtEnd(PositionModel model, int state) {
        return endValue == EndValue.RESALE ? model.salvage(periods + 1, state) : 0;
    }
}
