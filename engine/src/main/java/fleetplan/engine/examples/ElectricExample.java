package fleetplan.engine.examples;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.Economy;
import fleetplan.engine.internal.alternatives.Fuel;
import fleetplan.engine.internal.alternatives.Offer;
import fleetplan.engine.internal.alternatives.Quantity;
import fleetplan.engine.internal.alternatives.Supply;
import fleetplan.engine.internal.alternatives.Variants;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A made-up fleet with meters and departments, whose vans and cars can go electric and whose trucks can be rebuilt. */
@Internal
public final class ElectricExample {
    private static final Growth INFLATION = new Growth.Rate(0.03);
    private static final int LAST_AGE = 18;
    private static final int PERIODS = 10;
    private static final int HORIZON = Limits.longRunHorizon(PERIODS, LAST_AGE);
    private static final Supply DIESEL = Fuel.DIESEL.at(4, Quantity.US_GALLON);
    private static final Supply PETROL = Fuel.PETROL.at(3.4, Quantity.US_GALLON);
    private static final Supply ELECTRICITY = new Supply(0.14, 0.35);
    private static final List<String> DEPARTMENTS = List.of("Water", "Parks", "Inspections");

    private ElectricExample() {}

    public static Scenario scenario(YearMonth start) {
        EquipmentClass vans = equipment("Diesel van", 46_000, 9, 2_200, 14_000, burning(17, DIESEL))
                .fleet(units("V", DEPARTMENTS, List.of(9, 8, 7, 7, 6, 5, 5, 4, 3, 3, 2, 1), 4_000, 2_000))
                .build();
        EquipmentClass cars = equipment("Petrol car", 28_000, 8, 1_200, 10_000, burning(30, PETROL))
                .fleet(units("C", DEPARTMENTS, List.of(8, 7, 6, 6, 5, 4, 2, 1), 3_000, 2_500))
                .build();
        EquipmentClass trucks = equipment("Refuse truck", 340_000, 10, 26_000, 12_000, burning(3, DIESEL))
                .overhaul(new Overhaul(List.of(110_000.0), 4, 6, 1))
                .fleet(units("R", List.of("Sanitation"), List.of(8, 6, 3, 1), 10_500, 1_000))
                .build();
        EquipmentClass electricVans = Variants.electric(vans, "Electric van", 66_000, charging(48), Step.YEAR);
        EquipmentClass electricCars = Variants.electric(cars, "Electric car", 38_000, charging(29), Step.YEAR);
        return Scenario.builder("City fleet going electric (illustrative)", PERIODS)
                .notes(
                        "Illustrative: the vehicles and all figures are made up. Alternatives, under Assumptions, says which go electric and why.")
                .currency("$")
                .start(start)
                .discountRate(0.05)
                .endValue(EndValue.RESALE)
                .classes(List.of(
                        Alternatives.with(vans, new Offer(1, 6_000, 24_000.0).of(electricVans.name(), 0, null)),
                        Alternatives.with(cars, new Offer(1, 3_000, null).of(electricCars.name(), 0, null)),
                        trucks,
                        electricVans,
                        electricCars))
                .strategies(List.of(
                        new Strategy.Optimal("Lowest cost", HORIZON),
                        new Strategy.Optimal("Carbon at $150 a tonne", HORIZON, List.of(150.0)),
                        new Strategy.FixedAge("Like for like", null, null)))
                .build();
    }

    private static Energy burning(double milesPerGallon, Supply fuel) {
        return Economy.MILES_PER_US_GALLON.energy(milesPerGallon, fuel, Use.Unit.MILES);
    }

    private static Energy charging(double kwhPer100Miles) {
        return Economy.KWH_PER_100_MILES.energy(kwhPer100Miles, ELECTRICITY, Use.Unit.MILES);
    }

    private static EquipmentClass.Builder equipment(
            String name, double price, int life, double firstCost, double miles, Energy energy) {
        return EquipmentClass.builder(name, price)
                .priceGrowth(INFLATION)
                .life(life)
                .maxAge(life + 4)
                .pastLastAge(PastLastAge.TREND)
                .use(Use.of(Use.Unit.MILES, miles))
                .energy(energy.withGrowth(INFLATION, Growth.NONE))
                .curve(Curve.COST, curve(age -> firstCost * StrictMath.pow(1.17, age)))
                .curve(Curve.RESALE, curve(age -> price * 0.88 * StrictMath.pow(0.83, age)));
    }

    private static ByAge curve(IntToDoubleFunction amountAtAge) {
        return ByAge.of(IntStream.rangeClosed(0, LAST_AGE)
                        .mapToDouble(age -> 50 * Math.rint(amountAtAge.applyAsDouble(age) / 50))
                        .toArray())
                .withGrowth(INFLATION);
    }

    /** Their uses rise in even steps from the least, and are dealt out so that they do not follow the ages. */
    private static List<FleetRow> units(
            String prefix, List<String> departments, List<Integer> ages, double leastUse, double useStep) {
        return IntStream.range(0, ages.size())
                .mapToObj(i -> {
                    double use = leastUse + useStep * ((5 * i + 7) % ages.size());
                    double meter = use * ages.get(i) + 370 * (i % 4);
                    RowFacts facts =
                            new RowFacts(null, departments.get(i % departments.size()), use, meter, 1, Pins.NONE);
                    return new FleetRow(ages.get(i), 1, prefix + "-" + (201 + i), facts);
                })
                .toList();
    }
}
