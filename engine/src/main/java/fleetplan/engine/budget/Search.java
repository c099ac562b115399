package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.plan.Plan;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for a plan within one budget: each stage runs only if those before it leave the question open. */
final class Search {
    private static final int MOST_ROUNDINGS = 8;

    /** An overspend that has grown this many times shows that more is held back than any plan can spare. */
    private static final int HOPELESS = 20;

    /**
     * @param best within the budget; null where none was found
     * @param isProved whether no plan beats {@code best}, or without one, whether none exists
     * @param prices by window
     */
    record Finding(@Nullable Candidate best, boolean isProved, double bound, List<Double> prices) {}

    private final BudgetProblem problem;
    private final boolean anyPlanWillDo;
    private final Progress progress;

    private Search(BudgetProblem problem, boolean anyPlanWillDo, Progress progress) {
        this.problem = problem;
        this.anyPlanWillDo = anyPlanWillDo;
        this.progress = progress;
    }

    static Finding best(BudgetProblem problem, Progress progress) {
        return new Search(problem, false, progress).run();
    }

    /** Takes the same path as {@link #best} and stops at the first plan, so one finds a plan whenever the other does. */
    static Optional<Candidate> any(BudgetProblem problem, Progress progress) {
        return Optional.ofNullable(new Search(problem, true, progress).run().best());
    }

    private Finding run() {
        progress.reached(0);
        Candidate unlimited = problem.replay(problem.unlimitedPlan());
        if (unlimited.fits()) {
            return new Finding(
                    unlimited,
                    true,
                    unlimited.value(),
                    Collections.nCopies(problem.allowance().windows(), 0.0));
        }
        Prices prices = new Prices(problem, progress.stage(0, 0.5));
        if (prices.provesInfeasible()) {
            return new Finding(null, true, prices.bound(), List.of());
        }
        Candidate rounded = round(prices, progress.stage(0.5, 0.7));
        Candidate best = rounded.orBetter(problem.replay(OldestFirst.plan(problem)))
                .orBetter(problem.replay(problem.forcedOnlyPlan()));
        if (!rounded.fits() && !(anyPlanWillDo && best.fits())) {
            Plan repaired = Repair.of(problem, rounded.plan(), prices, anyPlanWillDo, progress.stage(0.7, 0.8));
            best = best.orBetter(problem.replay(repaired));
        }
        boolean meetsBound = !Tolerance.exceeds(prices.bound(), best.value(), problem.typicalPrice());
        return best.fits() && (anyPlanWillDo || meetsBound)
                ? finding(best, meetsBound, prices)
                : enumerate(best, prices);
    }

    /**
     * Where the fractional plan spends a window's all on forced replacements, rounding can tip it over. Holding some
     * of that window's money back raises its price, which brings enough of those replacements forward.
     */
    private Candidate round(Prices prices, Progress stage) {
        Candidate latest = problem.replay(Rounding.plan(problem, prices, stage.stage(0, 1.0 / MOST_ROUNDINGS)));
        Candidate best = latest;
        double[] reserves = new double[problem.allowance().windows()];
        for (int attempt = 1;
                attempt < MOST_ROUNDINGS
                        && !best.fits()
                        && latest.overspend() <= HOPELESS * best.overspend() + problem.typicalPrice();
                attempt++) {
            Progress part = stage.stage((double) attempt / MOST_ROUNDINGS, (attempt + 1.0) / MOST_ROUNDINGS);
            double[] excess = problem.allowance().excess(problem.spending(latest.plan()));
            Arrays.setAll(
                    reserves,
                    window ->
                            reserves[window] + (excess[window] > 0 ? excess[window] + problem.typicalPrice() / 2 : 0));
            prices.holdBack(reserves, part.stage(0, 0.5));
            latest = problem.replay(Rounding.plan(problem, prices, part.stage(0.5, 1)));
            best = best.orBetter(latest);
        }
        return best;
    }

    private Finding enumerate(Candidate known, Prices prices) {
        double toBeat = known.fits() ? known.value() : Double.NEGATIVE_INFINITY;
        Enumeration.Answer answer = Enumeration.beat(toBeat, problem, prices, progress.stage(0.8, 1));
        Plan plan = answer.plan();
        return finding(plan == null ? known : known.orBetter(problem.replay(plan)), answer.isProved(), prices);
    }

    private static Finding finding(Candidate best, boolean isProved, Prices prices) {
        return new Finding(
                best.fits() ? best : null,
                isProved,
                isProved ? best.value() : prices.bound(),
                Arrays.stream(prices.bounding()).boxed().toList());
    }
}
