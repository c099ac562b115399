package fleetplan.engine.cash;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * One unit's cash flows by period (from 1) and age, growth included. Nothing else works these out. An age past the
 * curves has the last age's values. Amounts are in the money of their own period.
 */
public final class UnitCash {
    private final EquipmentClass equipment;
    private final int lastAge;
    private final int ageLimit;
    private final double discount;
    private final double operatingWeight;
    private final double[] priceByPeriod;
    private final GrownCurve resale;
    private final GrownCurve earned;
    private final GrownCurve spent;

    private UnitCash(Scenario scenario, EquipmentClass equipment, int lastPeriod, GrowthFactors factors) {
        this.equipment = equipment;
        lastAge = equipment.lastAge();
        ageLimit = Objects.requireNonNullElse(equipment.maxAge(), Integer.MAX_VALUE);
        discount = scenario.discountFactor();
        operatingWeight = scenario.operatingAt() == OperatingAt.END ? discount : 1;
        priceByPeriod = Arrays.stream(factors.of(equipment.priceGrowth()), 0, lastPeriod + 1)
                .map(factor -> factor * equipment.price())
                .toArray();
        resale = grown(Curve.RESALE, factors);
        earned = grown(equipment.curves().containsKey(Curve.PROFIT) ? Curve.PROFIT : Curve.REVENUE, factors);
        spent = grown(Curve.COST, factors);
    }

    private UnitCash(
            UnitCash base,
            EquipmentClass equipment,
            double[] priceByPeriod,
            GrownCurve resale,
            GrownCurve earned,
            GrownCurve spent) {
        this.equipment = equipment;
        this.priceByPeriod = priceByPeriod;
        this.resale = resale;
        this.earned = earned;
        this.spent = spent;
        lastAge = base.lastAge;
        ageLimit = base.ageLimit;
        discount = base.discount;
        operatingWeight = base.operatingWeight;
    }

    /** The cash flows of each class in order, known as far as the scenario's strategies and long-run tables need. */
    public static List<UnitCash> of(Scenario scenario) {
        return of(scenario, scenario.periods());
    }

    /** As {@link #of(Scenario)}, and known at least as far as this horizon needs. */
    public static List<UnitCash> of(Scenario scenario, int horizon) {
        int longest = Math.max(horizon, scenario.longestHorizon());
        int lastAge =
                scenario.classes().stream().mapToInt(EquipmentClass::lastAge).reduce(1, Math::max);
        int lastPeriod = Math.max(longest, Limits.longRunHorizon(scenario.periods(), lastAge)) + 1;
        GrowthFactors factors = new GrowthFactors(scenario.step(), lastPeriod);
        return scenario.classes().stream()
                .map(equipment -> new UnitCash(scenario, equipment, lastPeriod, factors))
                .toList();
    }

    /** The cash flows if a forecast is multiplied from some period on. {@link #equipment} stays as it was. */
    public UnitCash scaled(Driver driver, double factor, int fromPeriod) {
        return driver == Driver.PRICE
                ? new UnitCash(
                        this, equipment, GrownCurve.scale(priceByPeriod, factor, fromPeriod), resale, earned, spent)
                : withCurves(driver, curve -> curve.scaledFrom(fromPeriod, factor));
    }

    /** The cash flows if a forecast is multiplied at the ages past {@code observedThrough}. Prices have no ages. */
    public UnitCash scaledWhereUnobserved(Driver driver, double factor) {
        return withCurves(driver, curve -> curve.scaledWhereUnobserved(factor));
    }

    /** The cash flows if the class had been given another price, with the same growth and resale values. */
    public UnitCash atPrice(double price) {
        double[] prices = GrownCurve.scale(priceByPeriod, price / equipment.price(), 1);
        return new UnitCash(this, equipment.toBuilder().price(price).build(), prices, resale, earned, spent);
    }

    private UnitCash withCurves(Driver driver, UnaryOperator<GrownCurve> change) {
        return switch (driver) {
            case PRICE -> this;
            case RESALE -> new UnitCash(this, equipment, priceByPeriod, change.apply(resale), earned, spent);
            case RUNNING ->
                new UnitCash(this, equipment, priceByPeriod, resale, change.apply(earned), change.apply(spent));
        };
    }

    public EquipmentClass equipment() {
        return equipment;
    }

    /** A, the oldest age with values of its own. */
    public int lastAge() {
        return lastAge;
    }

    /** d, what money one step later is worth now. */
    public double discount() {
        return discount;
    }

    /** w, what a period's operating result is worth at the period's start. */
    public double operatingWeight() {
        return operatingWeight;
    }

    /** p_k, the price of a new unit. */
    public double price(int period) {
        return priceByPeriod[period];
    }

    /** S_k(t), what a unit sells for at the start of the period. */
    public double resale(int period, int age) {
        return resale.at(period, Math.min(age, lastAge));
    }

    /** Pr_k(t), the result of running a unit for the period. */
    public double operating(int period, int age) {
        int known = Math.min(age, lastAge);
        return earned.at(period, known) - spent.at(period, known);
    }

    /** p_k - S_k(t), the net cost of a replacement. */
    public double investment(int period, int age) {
        return price(period) - resale(period, age);
    }

    /** What a replacement takes out of a budget. */
    public double charge(Budget.Basis basis, int period, int age) {
        return basis == Budget.Basis.GROSS ? price(period) : investment(period, age);
    }

    /** What keeping a unit brings in this period alone, valued at the period's start. */
    public double keepFlow(int period, int age) {
        return operatingWeight * operating(period, age);
    }

    /** What replacing a unit brings in this period alone, valued at the period's start. */
    public double replaceFlow(int period, int age) {
        return keepFlow(period, 0) - investment(period, age);
    }

    /** F_{H+1}(t), what a unit is worth after a horizon. */
    public double endValue(int horizon, int age, EndValue endValue) {
        return endValue == EndValue.RESALE ? resale(horizon + 1, age) : 0;
    }

    /** Whether the class's age limit rules out keeping. */
    public boolean isAtAgeLimit(int age) {
        return age >= ageLimit;
    }

    /** Whether a unit may be kept: it is under the age limit, and its later value is known or not needed. */
    public boolean mayKeep(int period, int age, int horizon, EndValue endValue) {
        boolean dataEnds = age >= lastAge && equipment.pastLastAge() == PastLastAge.REPLACE;
        return !isAtAgeLimit(age) && (!dataEnds || (period == horizon && endValue == EndValue.NONE));
    }

    private GrownCurve grown(Curve curve, GrowthFactors factors) {
        ByAge byAge = equipment.curves().get(curve);
        return GrownCurve.of(byAge != null ? byAge : ByAge.of(new double[lastAge + 1]), factors);
    }
}
