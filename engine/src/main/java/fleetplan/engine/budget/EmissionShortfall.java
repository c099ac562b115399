package fleetplan.engine.budget;

import fleetplan.engine.internal.Internal;

/**
 * How far the cleanest plan that was found within a budget is from a limit on emissions.
 *
 * @param period in which it is furthest over
 * @param emitted tonnes in that period
 * @param periodsOver how many periods are over their limit
 */
@Internal
public record EmissionShortfall(int period, double limit, double emitted, int periodsOver) {
    public double excess() {
        return emitted - limit;
    }
}
