package fleetplan.engine.budget;

import java.util.Arrays;

/**
 * Looks for the Lagrange multipliers at which the fleet, in fractions of units, just uses up its limits. It minimises
 * the {@link LagrangianRelaxation}'s bound by continuation: much smoothed at first, where descent is easy, and then less
 * and less.
 */
final class MultiplierSearch {
    private static final double FIRST_SMOOTHING = 0.03;
    private static final double SHARPENING = 6;
    private static final int MIN_ROUNDS = 3;
    private static final int MAX_ROUNDS = 8;
    /** For each limit. */
    private static final long MAX_CELLS = 400_000_000;

    private static final int MIN_EVALUATIONS = 24;
    private static final int MAX_EVALUATIONS = 6_000;

    // Shares of a unit's price. Rounding to whole units loses more than these, so more precision would not show.
    private static final double BOUND_TOLERANCE = 0.02;
    private static final double GRADIENT_TOLERANCE = 0.1;

    private final BudgetProblem problem;
    private final LagrangianRelaxation relaxation;
    private final Bfgs descent;
    private final int evaluations;
    private double smoothing = FIRST_SMOOTHING;

    MultiplierSearch(BudgetProblem problem, LagrangianRelaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        descent = new Bfgs(relaxation.sensitivity());
        long rows = problem.constraints().rows();
        long work = relaxation.cells() + rows * rows / 2 + 1;
        evaluations = (int) Math.max(MIN_EVALUATIONS, Math.min(MAX_EVALUATIONS, problem.limits() * MAX_CELLS / work));
    }

    /** The lowest bound that is found. */
    DualBound minimise(Progress progress) {
        double[] zero = new double[problem.constraints().rows()];
        DualBound best =
                new DualBound(problem.isShortFromTheStart() ? Double.NEGATIVE_INFINITY : relaxation.bound(zero), zero);
        boolean isDone = best.provesInfeasible() || problem.units() == 0;
        for (int round = 0; !isDone && round < MAX_ROUNDS && descent.evaluations() < evaluations; round++) {
            smoothing = round == 0 ? FIRST_SMOOTHING : smoothing / SHARPENING;
            descend(
                    zero,
                    (evaluations - descent.evaluations()) / 3,
                    progress.stage((double) round / MAX_ROUNDS, (round + 1.0) / MAX_ROUNDS));
            double[] admissible = relaxation.admissible(descent.point());
            double reached =
                    relaxation.provesInfeasible(admissible) ? Double.NEGATIVE_INFINITY : relaxation.bound(admissible);
            if (reached < best.value()) {
                best = new DualBound(reached, admissible);
            }
            isDone = best.provesInfeasible()
                    || (round + 1 >= MIN_ROUNDS
                            && descent.value() - reached < BOUND_TOLERANCE * problem.typicalPrice());
        }
        return best;
    }

    /** Moves the {@link #multipliers} to where the fleet stays this far under each row's bound. */
    void holdBack(double[] reserves, Progress progress) {
        descend(problem.constraints().differenced(reserves), evaluations / 10, progress);
    }

    private void descend(double[] heldBack, int wanted, Progress progress) {
        int first = descent.evaluations();
        int granted = Math.max(MIN_EVALUATIONS / 2, wanted);
        descent.minimise(
                (multipliers, gradient) -> {
                    progress.reached(Math.min(1, (double) (descent.evaluations() - first) / granted));
                    double value = relaxation.smoothedBound(multipliers, smoothing, gradient);
                    Arrays.setAll(gradient, row -> gradient[row] - heldBack[row]);
                    return value - Vectors.dot(multipliers, heldBack);
                },
                GRADIENT_TOLERANCE * problem.typicalPrice(),
                first + granted);
    }

    /** Where the fleet uses up its limits under the current {@link #smoothing}. They may lie slightly below 0. */
    double[] multipliers() {
        return descent.point();
    }

    double smoothing() {
        return smoothing;
    }
}
