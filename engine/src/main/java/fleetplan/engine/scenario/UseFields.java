package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Word;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of a class's {@link Use}. */
final class UseFields {
    private static final String OF_EVERY_CURVE = "";

    /** Readings are divided by it, so a tiny one would overflow. */
    private static final Decimal DIVISOR = new Decimal(false, 1, true, Decimal.LIMIT, "Must be from 1 to 1e15.");

    private static final Field<Use, Use.Unit> UNIT = Field.of(
                    "unit", "The meter counts", Word.of(Use.Unit.MILES, "Miles", "Kilometres", "Hours"), Use::unit)
            .required();
    private static final Field<Use, Double> PER_YEAR = Field.of("perYear", "Typical use a year", DIVISOR, Use::perYear)
            .meaning("The yearly use for which the curves hold.")
            .hint("The figures by age are for a unit with this use.")
            .required();
    private static final Field<Use, Map<String, Double>> WEAR = Field.of("wear", "", wear(), UseFields::wearOf)
            .meaning("How far the meter, rather than age, places a unit on a curve. Default: 0.5.")
            .byDefault(Map.of());
    private static final Field<Use, Double> VARIABLE = Field.of(
                    "variable", "Running figures that move with use, %", Decimal.SHARE, Use::variable)
            .meaning("The share of running figures that moves with use.")
            .byDefault(Use.USUAL_VARIABLE);
    private static final Field<Use, Double> LIFE = Field.of("life", "Due at a reading of", Decimal.POSITIVE, Use::life)
            .meaning("The reading at which a unit is due.")
            .whenBlank("none")
            .optional();
    private static final Field<Use, Use.Due> DUE = Field.of(
                    "due",
                    "A unit is due at",
                    Word.of(Use.Due.EITHER, "That reading or its service life", "That reading and its service life"),
                    Use::due)
            .meaning("Whether either life makes a unit due, or only both.")
            .byDefault(Use.Due.EITHER);
    private static final Field<Use, Double> MAX = Field.of("max", "Meter limit", Decimal.POSITIVE, Use::max)
            .meaning("The reading at which a unit must be replaced.")
            .hint("A unit with this reading must be replaced.")
            .whenBlank("none")
            .optional();

    static final Shape<Use> SHAPE = new Shape<>(
            List.of(UNIT, PER_YEAR, WEAR, VARIABLE, LIFE, DUE, MAX),
            in -> new Use(
                    in.get(UNIT),
                    in.get(PER_YEAR),
                    byCurve(in.get(WEAR)),
                    in.get(VARIABLE),
                    in.find(LIFE),
                    in.get(DUE),
                    in.find(MAX)));

    private UseFields() {}

    /** One share for every curve, or one for each. */
    private static Shape<Map<String, Double>> wear() {
        List<Field<Map<String, Double>, Double>> shares = new ArrayList<>(List.of(share(OF_EVERY_CURVE, "")));
        for (Curve curve : Curve.values()) {
            shares.add(share(curve.key(), CurveFields.label(curve) + " that follows the meter, %"));
        }
        return Shape.ofMap(shares);
    }

    private static Field<Map<String, Double>, Double> share(String key, String label) {
        return Field.of(key, label, Decimal.SHARE, (Map<String, Double> shares) -> shares.get(key))
                .whenBlank("50")
                .optional();
    }

    private static Map<String, Double> wearOf(Use use) {
        Map<String, Double> shares = new HashMap<>();
        use.wear().forEach((curve, share) -> shares.put(curve.key(), share));
        if (Set.copyOf(shares.values()).size() == 1) {
            shares.put(OF_EVERY_CURVE, use.wear(Curve.RESALE));
        }
        shares.values().removeIf(share -> share == Use.USUAL_WEAR);
        return shares;
    }

    private static Map<Curve, Double> byCurve(Map<String, Double> shares) {
        Map<Curve, Double> wear = new EnumMap<>(Curve.class);
        for (Curve curve : Curve.values()) {
            wear.put(curve, shares.getOrDefault(curve.key(), shares.getOrDefault(OF_EVERY_CURVE, Use.USUAL_WEAR)));
        }
        return wear;
    }
}
