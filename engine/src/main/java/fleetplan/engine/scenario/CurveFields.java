package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Whole;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class's by-age curves, with {@code observedThrough} and {@code growth}, which a document keeps beside them. */
@Internal
public final class CurveFields {
    private static final String OF_PRICE = "price";
    private static final String OF_ENERGY = "energy";
    private static final String OF_EMISSIONS = "emissions";
    private static final String OF_EVERY_CURVE = "";
    private static final Whole LAST_OBSERVED = Whole.steps(-1, Limits.AGES - 1);

    static final ListOf<Double> BY_AGE = ListOf.any(Decimal.AMOUNT)
            .atLeast(2, "Give a resale value for age 0 and at least age 1.")
            .atMost(Limits.AGES, "ages");

    private static final List<Field<EquipmentClass, List<Double>>> VALUES = eachCurve(curve -> Field.of(
                    curve.key(), label(curve), BY_AGE, (EquipmentClass equipment) -> valuesOf(equipment, curve))
            .meaning("An amount a unit for each age from 0.")
            .checkedBy(ClassChecks::checkValues)
            .optional());

    private static final Field<EquipmentClass, Map<String, Integer>> OBSERVED = Field.of(
                    "observedThrough", "", observed(), CurveFields::observedOf)
            .meaning("Values above this age are forecasts; -1 where all are assumed.")
            .writtenIf(equipment -> equipment.observedThrough() < equipment.lastAge())
            .byDefault(Map.of());

    private static final List<Field<Map<String, Growth>, Growth>> CURVE_GROWTHS =
            eachCurve(curve -> growth(curve.key(), label(curve), Decimal.AMOUNT));

    private static final Field<EquipmentClass, Map<String, Growth>> GROWTH = Field.of(
                    "growth",
                    "",
                    Shape.ofMap(join(
                            join(List.of(growth(OF_PRICE, "Price", Decimal.POSITIVE)), CURVE_GROWTHS),
                            List.of(
                                    growth(OF_ENERGY, "Energy cost", Decimal.NOT_NEGATIVE),
                                    growth(OF_EMISSIONS, "Emissions", Decimal.NOT_NEGATIVE)))),
                    CurveFields::growthsOf)
            .byDefault(Map.of());

    static final List<Field<EquipmentClass, ?>> ALL = join(VALUES, List.of(OBSERVED, GROWTH));

    private CurveFields() {}

    public static String label(Curve curve) {
        return switch (curve) {
            case RESALE -> "Resale";
            case PROFIT -> "Profit";
            case REVENUE -> "Revenue";
            case COST -> "Cost";
        };
    }

    /** The keys of the curves' values with some other keys, for {@link Shape#leavesExcept}. */
    public static String[] valueKeysAnd(String... others) {
        return join(eachCurve(Curve::key), List.of(others)).toArray(String[]::new);
    }

    /** As {@link #valueKeysAnd}, also with the keys of the curves' growth and observed ages. */
    public static String[] keysAnd(String... others) {
        List<String> beside = join(List.of(OBSERVED.key()), eachCurve(curve -> Place.join(GROWTH.key(), curve.key())));
        return valueKeysAnd(join(beside, List.of(others)).toArray(String[]::new));
    }

    public static Kind<Growth> growthOf(Curve curve) {
        return fieldOf(curve, CURVE_GROWTHS).kind();
    }

    static EquipmentClass.Builder read(Source<EquipmentClass> in, EquipmentClass.Builder builder, Energy energy) {
        Map<Curve, List<Double>> given = new EnumMap<>(Curve.class);
        for (Curve curve : Curve.values()) {
            given.computeIfAbsent(curve, absent -> in.find(fieldOf(curve, VALUES)));
        }
        Map<String, Integer> observed = readByCurve(in, OBSERVED, given.keySet());
        Map<String, Growth> growths = readByCurve(in, GROWTH, given.keySet());
        given.forEach((curve, values) -> builder.curve(
                curve,
                new ByAge(
                        values,
                        observed.getOrDefault(curve.key(), observed.getOrDefault(OF_EVERY_CURVE, values.size() - 1)),
                        growths.getOrDefault(curve.key(), Growth.NONE))));
        return builder.priceGrowth(growths.getOrDefault(OF_PRICE, Growth.NONE))
                .energy(energy.withGrowth(
                        growths.getOrDefault(OF_ENERGY, Growth.NONE), growths.getOrDefault(OF_EMISSIONS, Growth.NONE)));
    }

    /** The fault of a setting for a curve that the class does not have. */
    static String lacking(Curve curve) {
        return "This class has no " + curve.key() + " curve. Add the curve, or remove this.";
    }

    private static <V> Map<String, V> readByCurve(
            Source<EquipmentClass> in, Field<EquipmentClass, Map<String, V>> field, Set<Curve> given) {
        Map<String, V> byCurve = in.get(field);
        for (Curve curve : Curve.values()) {
            if (!given.contains(curve) && byCurve.containsKey(curve.key())) {
                in.refuse(Place.join(field.key(), curve.key()), lacking(curve));
            }
        }
        return byCurve;
    }

    /** One age for every curve, or one for each. It is checked for each. */
    private static Shape<Map<String, Integer>> observed() {
        return Shape.ofMap(join(
                List.of(entry(OF_EVERY_CURVE, "", LAST_OBSERVED)
                        .checkedBy((age, at) -> {})
                        .optional()),
                eachCurve(curve -> entry(curve.key(), label(curve) + " observed to age", LAST_OBSERVED)
                        .whenBlank("all")
                        .checkedBy((age, at) -> ClassChecks.checkObserved(curve, age, at))
                        .optional())));
    }

    /** A yearly rate, or an object with multipliers. */
    private static Field<Map<String, Growth>, Growth> growth(String key, String label, Decimal multiplier) {
        Field<Growth, Double> rate = Field.of(
                        "",
                        label + ", % a year",
                        Decimal.RATE,
                        (Growth growth) -> growth instanceof Growth.Rate yearly ? yearly.yearly() : null)
                .meaning("A yearly rate: 0.05 for 5%.")
                .whenBlank("0")
                .optional();
        Field<Growth, List<Double>> multipliers = Field.of(
                        "multipliers",
                        label + " multipliers",
                        ListOf.any(multiplier).atLeast(1, "Give at least one multiplier."),
                        (Growth growth) -> growth instanceof Growth.Multipliers listed ? listed.byPeriod() : null)
                .meaning("One a period; the last repeats.")
                .required();
        Shape<Growth> shape = new Shape<>(List.of(rate, multipliers), in -> {
            double yearly = Objects.requireNonNullElse(in.find(rate), 0.0);
            List<Double> byPeriod = in.find(multipliers);
            if (byPeriod != null && yearly != 0) {
                in.refuse(rate.key(), "Give a yearly rate or multipliers, not both.");
            }
            return byPeriod == null ? new Growth.Rate(yearly) : new Growth.Multipliers(byPeriod);
        });
        return entry(key, "", shape).optional();
    }

    private static @Nullable List<Double> valuesOf(EquipmentClass equipment, Curve curve) {
        ByAge byAge = equipment.curves().get(curve);
        return byAge == null ? null : byAge.values();
    }

    private static Map<String, Integer> observedOf(EquipmentClass equipment) {
        Map<String, Integer> ages = new HashMap<>();
        equipment.curves().forEach((curve, byAge) -> ages.put(curve.key(), byAge.observedThrough()));
        if (Set.copyOf(ages.values()).size() == 1) {
            ages.put(OF_EVERY_CURVE, equipment.observedThrough());
        }
        return ages;
    }

    private static Map<String, Growth> growthsOf(EquipmentClass equipment) {
        Map<String, Growth> growths = new HashMap<>();
        growths.put(OF_PRICE, equipment.priceGrowth());
        growths.put(OF_ENERGY, equipment.energy().costGrowth());
        growths.put(OF_EMISSIONS, equipment.energy().emissionsGrowth());
        equipment.curves().forEach((curve, byAge) -> growths.put(curve.key(), byAge.growth()));
        growths.values().removeIf(growth -> growth instanceof Growth.Rate rate && rate.yearly() == 0);
        return growths;
    }

    private static <V> Field.Builder<Map<String, V>, V> entry(String key, String label, Kind<V> kind) {
        return Field.of(key, label, kind, values -> values.get(key));
    }

    private static <T> T fieldOf(Curve curve, List<T> ofEachCurve) {
        return ofEachCurve.get(List.of(Curve.values()).indexOf(curve));
    }

    private static <T> List<T> eachCurve(Function<Curve, T> describe) {
        return Arrays.stream(Curve.values()).map(describe).toList();
    }

    private static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
