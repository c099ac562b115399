package fleetplan.engine.curves;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;

/**
 * The settings of a scenario under which starter curves make their life the cheapest.
 *
 * @param leastLastAge an age that the curves must reach, however short the life
 */
@Internal
public record StarterTerms(Step step, double discountRate, OperatingAt operatingAt, int leastLastAge) {
    private static final int LIVES_OF_VALUE = 3;

    /** In steps, since tables grow with the curves. */
    private static final int MAX_AGE_FOR_OLD_UNITS = 60;

    public static StarterTerms of(Step step, double discountRate) {
        return new StarterTerms(step, discountRate, OperatingAt.START, 0);
    }

    public static StarterTerms of(Scenario scenario) {
        return new StarterTerms(
                scenario.step(), scenario.discountRate(), scenario.operatingAt(), CurveEdits.oldestFixedAge(scenario));
    }

    /** Of the class's typical unit. */
    public EconomicLife economicLife(EquipmentClass equipment) {
        Scenario alone = Scenario.builder("Starter", 1)
                .step(step)
                .discountRate(discountRate)
                .operatingAt(operatingAt)
                .classes(List.of(EquipmentClass.builder("Starter", equipment.price())
                        .curves(equipment.curves())
                        .build()))
                .strategies(List.of(new Strategy.Optimal("Optimal", null)))
                .build();
        return EconomicLife.of(UnitCash.of(alone).get(0));
    }

    public StarterTerms reaching(int age) {
        return new StarterTerms(step, discountRate, operatingAt, Math.max(leastLastAge, age));
    }

    /**
     * Resale holds past the last age, so a unit there would seem cheaper to keep than a younger one. Curves therefore go
     * past the oldest unit, unless that is so old that it has no value left to lose.
     */
    public StarterTerms reachingPast(int oldestAge, int life) {
        return reaching((int) Math.min(MAX_AGE_FOR_OLD_UNITS, Math.min(oldestAge + 2L, (long) LIVES_OF_VALUE * life)));
    }

    /**
     * Where every amount grows, a plan chooses as if none did and the rate were that much lower. Growth above the rate
     * counts as equal to it, since no life is then the cheapest.
     */
    public StarterTerms netOf(Growth growth) {
        if (!(growth instanceof Growth.Rate rate) || rate.yearly() == 0) {
            return this;
        }
        double real = (1 + discountRate) / (1 + rate.yearly()) - 1;
        return new StarterTerms(step, Math.max(Math.min(0, discountRate), real), operatingAt, leastLastAge);
    }
}
