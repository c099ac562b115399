package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import java.util.List;
import java.util.function.Function;

/** The fields of a class's {@link BuildProgress}. */
final class BuildProgressFields {
    private static final Field<BuildProgress, Double> COST = rate("cost", "Cost", BuildProgress::cost);
    private static final Field<BuildProgress, Double> REVENUE = rate("revenue", "Revenue", BuildProgress::revenue);
    private static final Field<BuildProgress, Double> PROFIT = rate("profit", "Profit", BuildProgress::profit);
    private static final Field<BuildProgress, Double> ENERGY = rate("energy", "Energy cost", BuildProgress::energy);
    private static final Field<BuildProgress, Double> EMISSIONS =
            rate("emissions", "Emissions", BuildProgress::emissions);

    static final Shape<BuildProgress> SHAPE = new Shape<>(
            List.of(COST, REVENUE, PROFIT, ENERGY, EMISSIONS),
            in -> new BuildProgress(in.get(COST), in.get(REVENUE), in.get(PROFIT), in.get(ENERGY), in.get(EMISSIONS)),
            BuildProgressFields::check);

    private BuildProgressFields() {}

    private static Field<BuildProgress, Double> rate(String key, String label, Function<BuildProgress, Double> getter) {
        return Field.of(key, label + " of later builds, % a year", Decimal.RATE, getter)
                .byDefault(0.0);
    }

    private static void check(BuildProgress progress, Place at) {
        for (Curve curve : Curve.values()) {
            if (progress.of(curve) != 0
                    && !at.enclosing(EquipmentClass.class).curves().containsKey(curve)) {
                at.field(curve.key()).fault(CurveFields.lacking(curve));
            }
        }
    }
}
