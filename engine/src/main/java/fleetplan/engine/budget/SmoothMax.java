package fleetplan.engine.budget;

import static fleetplan.engine.internal.model.BackwardInduction.RULED_OUT;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A maximum with its corners rounded off by a quadratic (Nesterov, "Smooth minimization of non-smooth functions", 2005).
 * Several choices are folded in one at a time. Each has a <i>lead</i>: its value less the smoothed best of those before
 * it. A lead is minus infinity for a choice that is ruled out, and plus infinity where all before it are.
 */
final class SmoothMax {
    private SmoothMax() {}

    /** Above the true maximum by at most a quarter of the width, and only where the two are closer than the width. */
    static double of(double earlier, double value, double lead, double width) {
        double closeness = width - Math.abs(lead);
        return (lead > 0 ? value : earlier) + (closeness > 0 ? closeness / width * closeness / 4 : 0);
    }

    /** The derivative of {@link #of} by {@code value}: the part that a choice takes of what later ones leave. */
    static double share(double lead, double width) {
        if (lead <= -width) {
            return 0;
        }
        return lead >= width ? 1 : 0.5 + lead / (2 * width);
    }

    /** The values behind some leads, less that of the first choice that is not ruled out. Choice 0 has no lead. */
    static double[] advantages(int choices, IntToDoubleFunction leadOfChoice, double width) {
        double[] advantages = new double[choices];
        double best = 0;
        for (int choice = 1; choice < choices; choice++) {
            double lead = leadOfChoice.applyAsDouble(choice);
            if (lead == Double.POSITIVE_INFINITY) {
                Arrays.fill(advantages, 0, choice, RULED_OUT);
                best = 0;
            } else {
                advantages[choice] = best + lead;
                best = of(best, advantages[choice], lead, width);
            }
        }
        return advantages;
    }
}
