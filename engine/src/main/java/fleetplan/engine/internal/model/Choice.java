package fleetplan.engine.internal.model;

/**
 * One thing that a position may do at the start of a period, with its money in that period.
 *
 * @param operating Pr_k of the unit that works the period
 * @param next the state of that unit, a step older
 */
public record Choice(boolean isAllowed, double paid, double sold, double operating, double emissions, int next) {
    public double investment() {
        return paid - sold;
    }

    /** What the choice brings in its own period, valued at the period's start. */
    public double cashFlow(double operatingWeight) {
        return operatingWeight * operating - investment();
    }
}
