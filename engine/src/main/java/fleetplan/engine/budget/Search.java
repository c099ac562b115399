package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for a plan within the limits: each stage runs only if those before it leave the question open. */
final class Search {
    private static final int MAX_ROUNDINGS = 8;

    /** A violation that has grown this many times shows that more is held back than any plan can spare. */
    private static final int DIVERGENCE = 20;

    /**
     * @param best within the limits; null where none was found
     * @param isProved whether no plan beats {@code best}, or without one, whether none exists
     * @param multipliers by row
     */
    record Finding(@Nullable Candidate best, boolean isProved, double bound, List<Double> multipliers) {}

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
        Candidate unlimited = problem.unlimited();
        if (unlimited.fits()) {
            return finding(
                    unlimited,
                    true,
                    new DualBound(
                            unlimited.value(), new double[problem.constraints().rows()]));
        }
        LagrangianRelaxation relaxation = new LagrangianRelaxation(problem);
        MultiplierSearch dual = new MultiplierSearch(problem, relaxation);
        DualBound bound = dual.minimise(progress.stage(0, 0.5));
        if (bound.provesInfeasible()) {
            return new Finding(null, true, bound.value(), List.of());
        }
        Candidate rounded = round(dual, progress.stage(0.5, 0.7));
        Candidate best =
                rounded.orBetter(problem.replay(OldestFirst.plan(problem))).orBetter(problem.forcedOnly());
        if (!rounded.fits() && !(anyPlanWillDo && best.fits())) {
            best = best.orBetter(
                    problem.replay(Annealing.repair(problem, rounded, bound, anyPlanWillDo, progress.stage(0.7, 0.8))));
        }
        boolean meetsBound = !Tolerance.exceeds(bound.value(), best.value(), problem.typicalPrice());
        return best.fits() && (anyPlanWillDo || meetsBound)
                ? finding(best, meetsBound, bound)
                : enumerate(best, relaxation, bound);
    }

    /**
     * Where the fractional plan spends all of a window's amount on forced replacements, rounding can pass it. Holding
     * some of that amount back raises its multiplier, which brings enough of those replacements forward.
     */
    private Candidate round(MultiplierSearch dual, Progress stage) {
        Candidate latest = rounded(dual, stage.stage(0, 1.0 / MAX_ROUNDINGS));
        Candidate best = latest;
        double[] reserves = new double[problem.constraints().rows()];
        for (int attempt = 1;
                attempt < MAX_ROUNDINGS
                        && !best.fits()
                        && latest.violation() <= DIVERGENCE * best.violation() + problem.typicalPrice();
                attempt++) {
            Progress part = stage.stage((double) attempt / MAX_ROUNDINGS, (attempt + 1.0) / MAX_ROUNDINGS);
            double[] excess = problem.constraints().excess(latest.usage());
            Arrays.setAll(
                    reserves, row -> reserves[row] + (excess[row] > 0 ? excess[row] + problem.typicalPrice() / 2 : 0));
            dual.holdBack(reserves, part.stage(0, 0.5));
            latest = rounded(dual, part.stage(0.5, 1));
            best = best.orBetter(latest);
        }
        return best;
    }

    private Candidate rounded(MultiplierSearch dual, Progress stage) {
        return problem.replay(Rounding.plan(problem, dual.multipliers(), dual.smoothing(), stage));
    }

    private Finding enumerate(Candidate known, LagrangianRelaxation relaxation, DualBound bound) {
        double toBeat = known.fits() ? known.value() : Double.NEGATIVE_INFINITY;
        Enumeration.Answer answer = Enumeration.beat(toBeat, problem, relaxation, bound, progress.stage(0.8, 0.9));
        Candidate best = answer.orKnown(known, problem);
        if (answer.isProved() || anyPlanWillDo || !best.fits() || !BranchAndPrice.isWithinReach(problem)) {
            return finding(best, answer.isProved(), bound);
        }
        BranchAndPrice.Answer improved =
                BranchAndPrice.improve(best, problem, relaxation, bound, progress.stage(0.9, 1));
        return finding(improved.best(), improved.isProved(), new DualBound(improved.bound(), bound.multipliers()));
    }

    private static Finding finding(Candidate best, boolean isProved, DualBound bound) {
        return new Finding(
                best.fits() ? best : null,
                isProved,
                isProved ? best.value() : bound.value(),
                Arrays.stream(bound.multipliers()).boxed().toList());
    }
}
