package fleetplan.engine.examples;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A made-up, cost-only fleet of several classes, with figures of a realistic size and shape. */
public final class DepotExample {
    private static final Growth INFLATION = new Growth.Rate(0.03);
    private static final int LAST_AGE = 20;

    private DepotExample() {}

    public static Scenario scenario(YearMonth start) {
        return Scenario.builder("Town works depot (illustrative)", 10)
                .notes("Illustrative: the vehicles and all figures are made up. Duplicate it and enter your own.")
                .currency("$")
                .start(start)
                .discountRate(0.05)
                .endValue(EndValue.RESALE)
                .classes(List.of(
                        equipment("Van", 42_000, 10, 0.82, 3_400, 0.15)
                                .fleet(units("V", 1, 2, 2, 3, 4, 5, 5, 6, 7, 7, 8, 9, 9, 11))
                                .build(),
                        equipment("Pickup", 51_000, 12, 0.86, 4_100, 0.11)
                                .fleet(units("P", 1, 2, 3, 3, 4, 6, 7, 8, 10, 12))
                                .build(),
                        equipment("Refuse truck", 310_000, 10, 0.78, 29_000, 0.16)
                                .maxAge(14)
                                .fleet(units("R", 1, 2, 4, 5, 6, 9))
                                .build(),
                        equipment("Wheel loader", 185_000, 15, 0.87, 11_500, 0.11)
                                .fleet(units("L", 3, 7, 12))
                                .build()))
                .strategies(List.of(
                        new Strategy.Optimal("Best timing", 30),
                        new Strategy.FixedAge("Service-life rule", null, null),
                        new Strategy.FixedAge("Five-year rule", null, 5)))
                .build();
    }

    private static EquipmentClass.Builder equipment(
            String name, double price, int life, double valueKept, double firstCost, double costRise) {
        return EquipmentClass.builder(name, price)
                .priceGrowth(INFLATION)
                .life(life)
                .pastLastAge(PastLastAge.REPEAT)
                .curve(Curve.COST, curve(age -> firstCost * StrictMath.pow(1 + costRise, age)))
                .curve(Curve.RESALE, curve(age -> price * Math.max(0.03, 0.88 * StrictMath.pow(valueKept, age))));
    }

    private static ByAge curve(IntToDoubleFunction amountAtAge) {
        return ByAge.of(IntStream.rangeClosed(0, LAST_AGE)
                        .mapToDouble(age -> 50 * Math.rint(amountAtAge.applyAsDouble(age) / 50))
                        .toArray())
                .withGrowth(INFLATION);
    }

    private static List<FleetRow> units(String prefix, int... ages) {
        return IntStream.range(0, ages.length)
                .mapToObj(i -> new FleetRow(ages[i], 1, prefix + "-" + (101 + i)))
                .toList();
    }
}
