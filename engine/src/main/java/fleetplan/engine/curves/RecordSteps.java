package fleetplan.engine.curves;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Step;

/**
 * Brings records that were kept by the year, say, into a plan that goes by the month.
 *
 * @param ages what the records count ages in
 * @param amounts how long a time each of their running amounts covers
 */
public record RecordSteps(Step ages, Step amounts, Step plan) {
    public double age(double recorded) {
        return recorded * plan.perYear() / ages.perYear();
    }

    /** A resale value belongs to a moment, so it stays as it is. */
    public double amount(Curve curve, double recorded) {
        return curve == Curve.RESALE || amounts == plan
                ? recorded
                : Rounding.readable(recorded * amounts.perYear() / plan.perYear());
    }
}
