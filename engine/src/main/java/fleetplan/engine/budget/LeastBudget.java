package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** Finds, by halving, the smallest flat amount for which the planner finds a plan. */
final class LeastBudget {
    private static final int MOST_PROBES = 14;
    private static final MathContext ROUND_FIGURE = new MathContext(4, RoundingMode.CEILING);

    /** Up to this size the answer is given to a whole amount or finer; above it, a round figure is more use. */
    private static final int SMALL_FLEET = 30;

    /** The last probes are the slowest, and on a large fleet they settle less than the forecasts are worth. */
    private static final double CLOSE_ENOUGH = 0.002;

    private LeastBudget() {}

    static double of(BudgetProblem problem, Progress progress) {
        double enough = problem.replay(problem.forcedOnlyPlan()).flatAmount();
        double works = roundedUp(enough);
        double tooLittle = 0;
        boolean isSmall = problem.units() <= SMALL_FLEET;
        for (int probe = 0;
                probe < MOST_PROBES && enough - tooLittle > (isSmall ? 0 : CLOSE_ENOUGH * enough);
                probe++) {
            double amount = roundedUp((tooLittle + enough) / 2);
            if (amount >= enough) {
                break;
            }
            Optional<Candidate> found = Search.any(problem.withFlatAmount(amount), share(progress, probe));
            if (found.isPresent()) {
                works = amount;
                enough = Math.min(amount, found.get().flatAmount());
            } else {
                tooLittle = amount;
            }
        }
        double closest = isSmall ? toLastUsefulDigit(enough) : roundedUp(enough);
        return closest < works
                        && Search.any(problem.withFlatAmount(closest), share(progress, MOST_PROBES))
                                .isPresent()
                ? closest
                : works;
    }

    private static Progress share(Progress progress, int probe) {
        return progress.stage(probe / (MOST_PROBES + 1.0), (probe + 1) / (MOST_PROBES + 1.0));
    }

    private static double toLastUsefulDigit(double amount) {
        return Math.min(roundedUp(amount), Math.ceil(amount));
    }

    /** An amount that passes a round figure only by rounding error is that figure. */
    private static double roundedUp(double amount) {
        return BigDecimal.valueOf(amount * (1 - Tolerance.RELATIVE / 100))
                .round(ROUND_FIGURE)
                .doubleValue();
    }
}
