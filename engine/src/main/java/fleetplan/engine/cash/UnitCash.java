package fleetplan.engine.cash;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.UnitFigures;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import java.util.List;

/**
 * The cash flows of a class's typical unit by period (from 1) and age, growth included. An age past the curves has the
 * last age's values, unless they go on by their trend. Amounts are in the money of their own period.
 */
public final class UnitCash {
    private final ClassModel model;

    private UnitCash(ClassModel model) {
        this.model = model;
    }

    /** The cash flows of each class in order, known as far as the scenario's strategies and long-run tables need. */
    public static List<UnitCash> of(Scenario scenario) {
        return of(scenario, scenario.periods());
    }

    /** As {@link #of(Scenario)}, and known at least as far as this horizon needs. */
    public static List<UnitCash> of(Scenario scenario, int horizon) {
        return ClassModel.of(scenario, horizon).stream().map(UnitCash::new).toList();
    }

    /** The cash flows if a forecast is multiplied from some period on. {@link #equipment} stays as it was. */
    public UnitCash scaled(Driver driver, double factor, int fromPeriod) {
        return new UnitCash(model.with((equipment, figures) -> figures.scaled(driver, factor, fromPeriod)));
    }

    /** The cash flows under a stress test, which may be about one class of the succession only. */
    @Internal
    public UnitCash under(StressTest test) {
        return new UnitCash(model.with((equipment, figures) -> {
            UnitFigures stressed = figures;
            for (Driver driver : Driver.values()) {
                double factor = test.factor(driver, equipment);
                stressed = factor == 1 ? stressed : stressed.scaled(driver, factor, test.fromPeriod());
            }
            return stressed;
        }));
    }

    /** The cash flows if a forecast is multiplied at the ages past {@code observedThrough}. Prices have no ages. */
    public UnitCash scaledWhereUnobserved(Driver driver, double factor) {
        return driver == Driver.PRICE
                ? this
                : new UnitCash(model.with((equipment, figures) -> figures.scaledWhereUnobserved(driver, factor)));
    }

    /** The cash flows if the class had been given another price, with the same growth and resale values. */
    public UnitCash atPrice(double price) {
        return new UnitCash(model.atPrice(price));
    }

    /** The model that this is a view of. */
    @Internal
    public ClassModel model() {
        return model;
    }

    public EquipmentClass equipment() {
        return model.equipment();
    }

    /** A, the oldest age with values of its own. */
    public int lastAge() {
        return model.figures().lastAge();
    }

    /** d, what money one step later is worth now. */
    public double discount() {
        return model.discount();
    }

    /** w, what a period's operating result is worth at the period's start. */
    public double operatingWeight() {
        return model.operatingWeight();
    }

    /** p_k, the price of a new unit. */
    public double price(int period) {
        return model.price(period);
    }

    /** S_k(t), what a unit sells for at the start of the period. */
    public double resale(int period, int age) {
        return model.figures().resale(period, age);
    }

    /** Pr_k(t), the result of running a unit for the period. */
    public double operating(int period, int age) {
        return model.figures().operating(period, age);
    }

    /** p_k - S_k(t), the net cost of a replacement. */
    public double investment(int period, int age) {
        return replacing(period, age).investment();
    }

    /** What a replacement takes out of a budget. */
    public double charge(Budget.Basis basis, int period, int age) {
        return Resource.chargedTo(basis).usedBy(replacing(period, age));
    }

    /** What keeping a unit brings in this period alone, valued at the period's start. */
    public double keepFlow(int period, int age) {
        return operatingWeight() * operating(period, age);
    }

    /** What replacing a unit brings in this period alone, valued at the period's start. */
    public double replaceFlow(int period, int age) {
        return replacing(period, age).cashFlow(operatingWeight());
    }

    /** F_{H+1}(t), what a unit is worth after a horizon. */
    public double endValue(int horizon, int age, EndValue endValue) {
        return new Horizon(horizon, endValue).valueAtEnd(model, model.typical(age));
    }

    /** Whether the class's age limit rules out keeping. */
    public boolean isAtAgeLimit(int age) {
        return model.isAtAgeLimit(age);
    }

    /** Whether a unit may be kept: it is under the age limit, and its later value is known or not needed. */
    public boolean mayKeep(int period, int age, int horizon, EndValue endValue) {
        return model.mayKeepTypical(age, new Horizon(horizon, endValue).needsValueAfter(period));
    }

    private Choice replacing(int period, int age) {
        return model.choice(period, model.typical(age), model.firstOpenOption(period, model.typical(age)), true);
    }
}
