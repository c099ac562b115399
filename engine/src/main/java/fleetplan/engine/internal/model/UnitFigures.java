package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Successor;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** The prices, values, operating result and emissions of a class's units by period (from 1) and age, growth included. */
public final class UnitFigures {
    private static final double KILOGRAMS_PER_TONNE = 1_000;

    private final Basis basis;
    private final Capital capital;
    private final GrownCurve resale;
    private final GrownCurve earned;
    private final GrownCurve spent;
    private final GrownCurve energy;
    private final boolean earns;
    private final boolean usesEnergy;

    /** What no change of a forecast touches. Energy and emissions are held for a step, at a yearly use of 1. */
    private record Basis(int lastAge, boolean earns, boolean usesEnergy, double typicalUse, GrownCurve emissions) {}

    private record Capital(GrownCurve price, GrownCurve overhaul, GrownCurve salvage) {}

    private UnitFigures(
            Basis basis, Capital capital, GrownCurve resale, GrownCurve earned, GrownCurve spent, GrownCurve energy) {
        this.basis = basis;
        this.capital = capital;
        this.resale = resale;
        this.earned = earned;
        this.spent = spent;
        this.energy = energy;
        earns = basis.earns;
        usesEnergy = basis.usesEnergy;
    }

    static UnitFigures of(EquipmentClass equipment, GrowthFactors factors) {
        Energy energy = equipment.energy();
        double perStep = 1.0 / factors.step().perYear();
        GrownCurve price = new GrownCurve(
                List.of(equipment.price()), factors.of(equipment.priceGrowth()), GrownCurve.Traits.ofAmount(null));
        GrownCurve resale = grown(equipment, Curve.RESALE, factors);
        GrownCurve emissions = new GrownCurve(
                List.of(energy.emissions() * perStep / KILOGRAMS_PER_TONNE),
                factors.of(energy.emissionsGrowth()),
                GrownCurve.Traits.ofAmount(factors.byBuild(equipment.progress().emissions(), equipment)));
        return new UnitFigures(
                new Basis(
                        equipment.lastAge(),
                        !equipment.isCostOnly(),
                        energy.cost() != 0 || energy.emissions() != 0,
                        equipment.use() == null ? 1 : equipment.use().perYear(),
                        emissions),
                new Capital(
                        price,
                        equipment.overhaul() == null
                                ? price
                                : price.withAmounts(equipment.overhaul().cost()),
                        equipment.salvage().isEmpty() ? resale : resale.withAmounts(equipment.salvage())),
                resale,
                grown(equipment, equipment.curves().containsKey(Curve.PROFIT) ? Curve.PROFIT : Curve.REVENUE, factors),
                grown(equipment, Curve.COST, factors),
                new GrownCurve(
                        List.of(energy.cost() * perStep),
                        factors.of(energy.costGrowth()),
                        GrownCurve.Traits.ofAmount(
                                factors.byBuild(equipment.progress().energy(), equipment))));
    }

    private static GrownCurve grown(EquipmentClass equipment, Curve curve, GrowthFactors factors) {
        ByAge byAge = equipment.curves().get(curve);
        if (byAge == null) {
            return new GrownCurve(List.of(0.0), factors.of(Growth.NONE), GrownCurve.Traits.ofAmount(null));
        }
        return new GrownCurve(
                byAge.values(),
                factors.of(byAge.growth()),
                new GrownCurve.Traits(
                        byAge.observedThrough(),
                        equipment.pastLastAge() == PastLastAge.TREND && curve != Curve.RESALE,
                        equipment.use() == null ? 0 : equipment.use().wear(curve),
                        factors.byBuild(equipment.progress().of(curve), equipment)));
    }

    /** A, the oldest age with values of its own. */
    public int lastAge() {
        return basis.lastAge;
    }

    /** p_k. */
    public double price(int period) {
        return capital.price.at(period, 0);
    }

    /** What is paid for an option that buys a unit of this class. */
    double price(int period, Successor option) {
        double growth = capital.price.factor(period);
        return (option.price() == null ? price(period) : option.price() * growth) + option.switchCost() * growth;
    }

    double overhaulCost(int period, int countedAge) {
        return capital.overhaul.at(period, countedAge);
    }

    /** S_k(t). */
    public double resale(int period, int age) {
        return resale.at(period, age);
    }

    double resale(int period, UnitProfile unit, int age) {
        return valueOn(resale, period, unit, age);
    }

    double salvage(int period, UnitProfile unit, int age) {
        return valueOn(capital.salvage, period, unit, age);
    }

    private static double valueOn(GrownCurve curve, int period, UnitProfile unit, int age) {
        if (age == PositionModel.EMPTY) {
            return 0;
        }
        return unit.isTypical()
                ? curve.at(period, age)
                : curve.at(
                        period,
                        age,
                        unit.reading().countedAge(age),
                        unit.reading().meterAge(age));
    }

    /** Pr_k(t). */
    public double operating(int period, int age) {
        double result = (earns ? earned.at(period, age) : 0) - spent.at(period, age);
        return usesEnergy ? result - basis.typicalUse * energy.at(period, age) : result;
    }

    double operating(int period, UnitProfile unit, int age) {
        if (age == PositionModel.EMPTY) {
            return 0;
        } else if (unit.isTypical()) {
            return operating(period, age);
        }
        Meter.Reading reading = unit.reading();
        int countedAge = reading.countedAge(age);
        double meterAge = reading.meterAge(age);
        double result = reading.activity()
                * ((earns ? earned.at(period, age, countedAge, meterAge) : 0)
                        - unit.costFactor() * spent.at(period, age, countedAge, meterAge));
        return result - energyCost(period, unit, age);
    }

    /** The part of {@link #operating} that is spent on energy. */
    double energyCost(int period, UnitProfile unit, int age) {
        return usesEnergy ? unit.reading().perYear() * energy.at(period, age) : 0;
    }

    /** Tonnes of CO2. */
    double emissions(int period, UnitProfile unit, int age) {
        return usesEnergy && age != PositionModel.EMPTY
                ? unit.reading().perYear() * basis.emissions.at(period, age)
                : 0;
    }

    /** With a forecast multiplied from some period on. */
    public UnitFigures scaled(Driver driver, double factor, int fromPeriod) {
        return scaled(driver, period -> period < fromPeriod ? 1 : factor);
    }

    public UnitFigures scaled(Driver driver, IntToDoubleFunction factorInPeriod) {
        return changed(driver, curve -> curve.scaled(factorInPeriod));
    }

    /** With a forecast multiplied at the ages past {@code observedThrough}. Prices count as observed. */
    public UnitFigures scaledWhereUnobserved(Driver driver, double factor) {
        return changed(driver, curve -> curve.scaledWhereUnobserved(factor));
    }

    UnitFigures atPrice(double newPrice) {
        Capital repriced = new Capital(capital.price.withAmounts(List.of(newPrice)), capital.overhaul, capital.salvage);
        return new UnitFigures(basis, repriced, resale, earned, spent, energy);
    }

    private UnitFigures changed(Driver driver, UnaryOperator<GrownCurve> change) {
        return switch (driver) {
            case PRICE ->
                new UnitFigures(
                        basis,
                        new Capital(change.apply(capital.price), change.apply(capital.overhaul), capital.salvage),
                        resale,
                        earned,
                        spent,
                        energy);
            case RESALE ->
                new UnitFigures(
                        basis,
                        new Capital(capital.price, capital.overhaul, change.apply(capital.salvage)),
                        change.apply(resale),
                        earned,
                        spent,
                        energy);
            case RUNNING -> new UnitFigures(basis, capital, resale, change.apply(earned), change.apply(spent), energy);
            case ENERGY -> new UnitFigures(basis, capital, resale, earned, spent, change.apply(energy));
        };
    }
}
