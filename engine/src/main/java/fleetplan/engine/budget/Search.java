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
        Candidate rounded = problem.replay(Rounding.plan(problem, prices, progress.stage(0.5, 0.6)));
        Candidate best = rounded.orBetter(problem.replay(OldestFirst.plan(problem)))
                .orBetter(problem.replay(problem.forcedOnlyPlan()));
        if (!rounded.fits() && !(anyPlanWillDo && best.fits())) {
            Plan repaired = Repair.of(problem, rounded.plan(), prices, anyPlanWillDo, progress.stage(0.6, 0.8));
            best = best.orBetter(problem.replay(repaired));
        }
        boolean meetsBound = !Tolerance.exceeds(prices.bound(), best.value(), problem.typicalPrice());
        return best.fits() && (anyPlanWillDo || meetsBound)
                ? finding(best, meetsBound, prices)
                : enumerate(best, prices);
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
