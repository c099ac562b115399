package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;

/**
 * What a unit uses for each mile, kilometre or hour, or each year in a class with no use.
 *
 * @param emissions kilograms of CO2
 */
@Internal
public record Energy(double cost, double emissions, Growth costGrowth, Growth emissionsGrowth) {
    public static final Energy NONE = of(0, 0);

    public static Energy of(double cost, double emissions) {
        return new Energy(cost, emissions, Growth.NONE, Growth.NONE);
    }

    public Energy withGrowth(Growth ofCost, Growth ofEmissions) {
        return new Energy(cost, emissions, ofCost, ofEmissions);
    }
}
