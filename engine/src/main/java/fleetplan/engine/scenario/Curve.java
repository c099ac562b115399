package fleetplan.engine.scenario;

import java.util.Locale;

/** A by-age series of a class. */
public enum Curve {
    RESALE,
    PROFIT,
    REVENUE,
    COST;

    /** The curve's name in field paths and documents. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
