package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Use;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A unit's price, resale value and operating result by period (from 1) and age, growth included.
 */
public final class UnitFigures {
    private static final double[] NO_GROWTH = {1, 1};

    private final int lastAge;
    private final GrownCurve price;
    private final GrownCurve resale;
    private final GrownCurve earned;
    private final GrownCurve spent;

    private UnitFigures(int lastAge, GrownCurve price, GrownCurve resale, GrownCurve earned, GrownCurve spent) {
        this.lastAge = lastAge;
        this.price = price;
        this.resale = resale;
        this.earned = earned;
        this.spent = spent;
    }

    static UnitFigures of(EquipmentClass equipment, Function<Growth, double[]> factors) {
        Use use = equipment.use();
        Function<Curve, GrownCurve> grown = curve -> {
            ByAge byAge = equipment.curves().get(curve);
            return GrownCurve.of(
                    byAge != null ? byAge : ByAge.of(new double[equipment.lastAge() + 1]),
                    factors,
                    equipment.pastLastAge() == PastLastAge.TREND && curve != Curve.RESALE,
                    use == null ? 0 : use.wear(curve));
        };
        return new UnitFigures(
                equipment.lastAge(),
                GrownCurve.of(ByAge.of(equipment.price()).withGrowth(equipment.priceGrowth()), factors, false, 0),
                grown.apply(Curve.RESALE),
                grown.apply(equipment.curves().containsKey(Curve.PROFIT) ? Curve.PROFIT : Curve.REVENUE),
                grown.apply(Curve.COST));
    }

    /** Known for period 1 only. They can differ from the grown figures of period 1: multipliers need not start at 1. */
    public static UnitFigures withoutGrowth(EquipmentClass equipment) {
        return of(equipment, growth -> NO_GROWTH);
    }

    /** A, the oldest age with values of its own. */
    public int lastAge() {
        return lastAge;
    }

    /** p_k. */
    public double price(int period) {
        return price.at(period, 0);
    }

    /** S_k(t). */
    public double resale(int period, int age) {
        return resale.at(period, age);
    }

    double resale(int period, UnitProfile unit, int age) {
        if (age == PositionModel.EMPTY) {
            return 0;
        }
        return unit.isTypical()
                ? resale(period, age)
                : resale.at(period, age, unit.reading().meterAge(age));
    }

    /** Pr_k(t). */
    public double operating(int period, int age) {
        return earned.at(period, age) - spent.at(period, age);
    }

    double operating(int period, UnitProfile unit, int age) {
        if (age == PositionModel.EMPTY) {
            return 0;
        } else if (unit.isTypical()) {
            return operating(period, age);
        }
        double meterAge = unit.reading().meterAge(age);
        return unit.reading().activity()
                * (earned.at(period, age, meterAge) - unit.costFactor() * spent.at(period, age, meterAge));
    }

    /** With a forecast multiplied from some period on. */
    public UnitFigures scaled(Driver driver, double factor, int fromPeriod) {
        return scaled(driver, period -> period < fromPeriod ? 1 : factor);
    }

    public UnitFigures scaled(Driver driver, IntToDoubleFunction factorInPeriod) {
        return changed(driver, curve -> curve.scaled(factorInPeriod));
    }

    /** With a forecast multiplied at the ages past {@code observedThrough}. A price counts as observed. */
    public UnitFigures scaledWhereUnobserved(Driver driver, double factor) {
        return changed(driver, curve -> curve.scaledWhereUnobserved(factor));
    }

    UnitFigures atPrice(double newPrice) {
        return changed(Driver.PRICE, curve -> curve.withAmount(newPrice));
    }

    private UnitFigures changed(Driver driver, UnaryOperator<GrownCurve> change) {
        return switch (driver) {
            case PRICE -> new UnitFigures(lastAge, change.apply(price), resale, earned, spent);
            case RESALE -> new UnitFigures(lastAge, price, change.apply(resale), earned, spent);
            case RUNNING -> new UnitFigures(lastAge, price, resale, change.apply(earned), change.apply(spent));
        };
    }
}
