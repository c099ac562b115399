package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;

/**
 * How a scenario weighs money over time.
 *
 * @param discount d, what money one step later is worth now
 * @param operatingWeight w, what a period's operating result is worth at the period's start
 */
record Timing(Step step, double discount, double operatingWeight) {
    static Timing of(Scenario scenario) {
        double discount = scenario.discountFactor();
        return new Timing(scenario.step(), discount, scenario.operatingAt() == OperatingAt.END ? discount : 1);
    }
}
