package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** Finds, by bisection, the smallest flat budget for which the planner finds a plan. */
final class LeastBudget {
    private static final int MAX_PROBES = 14;
    private static final MathContext ROUND_FIGURE = new MathContext(4, RoundingMode.CEILING);

    /** Up to this size the answer is given to a whole amount or finer; above it, a round figure is more use. */
    private static final int SMALL_FLEET = 30;

    /** The last probes are the slowest, and on a large fleet more precision than this is beyond that of the forecasts. */
    private static final double RELATIVE_PRECISION = 0.002;

    /** With more choices than this to weigh, one probe very near the least amount can take as long as all the others. */
    private static final long MANY_PAIRS = 200_000;

    private static final double PRECISION_WITH_MANY_PAIRS = 0.01;

    /** Under a second limit each probe is several times slower. */
    private static final double COARSE_PRECISION = 0.03;

    private LeastBudget() {}

    static double of(BudgetProblem problem, Progress progress) {
        Optional<Candidate> atAnyBudget = problem.limits() == 1
                ? Optional.of(problem.forcedOnly())
                : Search.any(problem.withFlatBudget(Limit.VAST), share(progress, 0));
        return atAnyBudget
                .map(plan -> below(problem.constraints().flatAmountFor(plan.usage()), problem, progress))
                .orElse(Double.NaN);
    }

    private static double below(double ample, BudgetProblem problem, Progress progress) {
        double enough = ample;
        double works = roundedUp(enough);
        double tooLittle = 0;
        boolean isSmall = problem.units() <= SMALL_FLEET;
        double precision = precision(problem);
        for (int probe = 0; probe < MAX_PROBES && enough - tooLittle > (isSmall ? 0 : precision * enough); probe++) {
            double amount = roundedUp((tooLittle + enough) / 2);
            if (amount >= enough) {
                break;
            }
            Optional<Candidate> found = Search.any(problem.withFlatBudget(amount), share(progress, probe));
            if (found.isPresent()) {
                works = amount;
                enough = Math.min(
                        amount, problem.constraints().flatAmountFor(found.get().usage()));
            } else {
                tooLittle = amount;
            }
        }
        double closest = isSmall ? toLastUsefulDigit(enough) : roundedUp(enough);
        return closest < works
                        && Search.any(problem.withFlatBudget(closest), share(progress, MAX_PROBES))
                                .isPresent()
                ? closest
                : works;
    }

    private static double precision(BudgetProblem problem) {
        if (problem.limits() > 1) {
            return COARSE_PRECISION;
        }
        return problem.tabulation().pairs() > MANY_PAIRS ? PRECISION_WITH_MANY_PAIRS : RELATIVE_PRECISION;
    }

    private static Progress share(Progress progress, int probe) {
        return progress.stage(probe / (MAX_PROBES + 1.0), (probe + 1) / (MAX_PROBES + 1.0));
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
