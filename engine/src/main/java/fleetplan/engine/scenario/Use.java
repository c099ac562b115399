package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a class's figures depend on miles, kilometres or hours.
 *
 * @param perYear the yearly use for which the curves hold
 * @param wear for each curve, from 0 to 1: how far the meter, rather than age, places a unit on it
 * @param variable from 0 to 1: the share of running figures that moves with use
 * @param life the reading at which a unit is due
 * @param max the reading at which a unit must be replaced
 */
@Internal
public record Use(
        Unit unit,
        double perYear,
        Map<Curve, Double> wear,
        double variable,
        @Nullable Double life,
        Due due,
        @Nullable Double max) {
    public static final double USUAL_WEAR = 0.5;
    public static final double USUAL_VARIABLE = 0.8;
    public static final double KM_PER_MILE = 1.609344;

    /** What a meter counts. */
    public enum Unit {
        MILES,
        KM,
        HOURS;

        /** As it stands after a number: "miles", "km" or "hours". */
        public String plural() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether a unit is due at the first of its lives in age and in use, or only once it has reached both. */
    public enum Due {
        EITHER,
        BOTH
    }

    public Use {
        Map<Curve, Double> ofEveryCurve = new EnumMap<>(Curve.class);
        for (Curve curve : Curve.values()) {
            ofEveryCurve.put(curve, wear.getOrDefault(curve, USUAL_WEAR));
        }
        wear = Collections.unmodifiableMap(ofEveryCurve);
    }

    /** With the usual wear and variable share, and no life or limit. */
    public static Use of(Unit unit, double perYear) {
        return new Use(unit, perYear, Map.of(), USUAL_VARIABLE, null, Due.EITHER, null);
    }

    public double wear(Curve curve) {
        return wear.getOrDefault(curve, USUAL_WEAR);
    }
}
