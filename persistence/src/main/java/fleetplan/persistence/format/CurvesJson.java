package fleetplan.persistence.format;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** A class's by-age curves with {@code observedThrough} and {@code growth}, which a document keeps beside them. */
final class CurvesJson {
    private final Map<Curve, ByAge> curves = new EnumMap<>(Curve.class);

    private CurvesJson() {}

    static EquipmentClass.Builder read(Fields fields, EquipmentClass.Builder builder) {
        CurvesJson reader = new CurvesJson();
        for (Curve curve : Curve.values()) {
            Value values = fields.get(curve.key());
            if (values.isPresent()) {
                reader.curves.put(curve, ByAge.of(values.list(Value::number)));
            }
        }
        reader.readObservedThrough(fields.get("observedThrough"));
        Growth ofPrice = fields.get("growth")
                .optional(growth -> growth.object(reader::readGrowths))
                .orElse(Growth.NONE);
        return builder.priceGrowth(ofPrice).curves(reader.curves);
    }

    static void write(EquipmentClass equipment, JsonOutput out) {
        equipment.curves().forEach((curve, byAge) -> out.field(curve.key()).numbers(byAge.values()));
        writeObservedThrough(equipment, out);
        Map<String, Growth> growths = new LinkedHashMap<>();
        growths.put("price", equipment.priceGrowth());
        equipment.curves().forEach((curve, byAge) -> growths.put(curve.key(), byAge.growth()));
        growths.values().removeIf(growth -> growth instanceof Growth.Rate rate && rate.yearly() == 0);
        if (!growths.isEmpty()) {
            out.field("growth").object(() -> growths.forEach((key, growth) -> writeGrowth(growth, out.field(key))));
        }
    }

    private void readObservedThrough(Value observed) {
        if (observed.isObject()) {
            observed.object(fields -> change(fields, (byAge, age) -> byAge.withObservedThrough(age.whole())));
        } else if (observed.isPresent()) {
            int age = observed.whole();
            curves.replaceAll((curve, byAge) -> byAge.withObservedThrough(age));
        }
    }

    /** Sets the curves' growth, and gives that of the price. */
    private Growth readGrowths(Fields fields) {
        Growth ofPrice = fields.get("price").optional(CurvesJson::readGrowth).orElse(Growth.NONE);
        change(fields, (byAge, growth) -> byAge.withGrowth(readGrowth(growth)));
        return ofPrice;
    }

    private Map<Curve, ByAge> change(Fields byCurve, BiFunction<ByAge, Value, ByAge> change) {
        for (Curve curve : Curve.values()) {
            Value value = byCurve.get(curve.key());
            if (value.isPresent()
                    && curves.computeIfPresent(curve, (key, byAge) -> change.apply(byAge, value)) == null) {
                value.fault("This class has no " + curve.key() + " curve. Add the curve, or remove this.");
            }
        }
        return curves;
    }

    private static Growth readGrowth(Value growth) {
        return growth.isObject()
                ? growth.object(fields ->
                        new Growth.Multipliers(fields.get("multipliers").list(Value::number)))
                : new Growth.Rate(growth.numberOr(0));
    }

    private static void writeObservedThrough(EquipmentClass equipment, JsonOutput out) {
        int least = equipment.observedThrough();
        if (equipment.curves().values().stream().anyMatch(byAge -> byAge.observedThrough() != least)) {
            out.field("observedThrough")
                    .object(() -> equipment
                            .curves()
                            .forEach((curve, byAge) -> out.field(curve.key()).number(byAge.observedThrough())));
        } else if (least != equipment.lastAge()) {
            out.field("observedThrough").number(least);
        }
    }

    private static void writeGrowth(Growth growth, JsonOutput out) {
        if (growth instanceof Growth.Rate rate) {
            out.number(rate.yearly());
        } else if (growth instanceof Growth.Multipliers multipliers) {
            out.object(() -> out.field("multipliers").numbers(multipliers.byPeriod()));
        }
    }
}
