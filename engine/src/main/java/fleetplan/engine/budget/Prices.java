package fleetplan.engine.budget;

import java.util.Arrays;

/**
 * Prices on each window's money at which the fleet, in fractions of units, just spends its budget. They are found by
 * minimising the {@link Relaxation}'s bound: blurred at first, where it is easy to descend, then ever sharper.
 */
final class Prices {
    private static final double FIRST_BLUR = 0.03;
    private static final double SHARPENING = 6;
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 8;
    private static final long MOST_CELLS = 400_000_000;
    private static final int FEWEST_EVALUATIONS = 24;
    private static final int MOST_EVALUATIONS = 6_000;

    /** Whole units lose more than these shares of a unit's price anyway, so finer prices would not show. */
    private static final double FINE_BOUND = 0.02;

    private static final double FINE_SPENDING = 0.1;

    private final BudgetProblem problem;
    private final Relaxation relaxation;
    private final Descent descent;
    private final int evaluations;
    private double blur = FIRST_BLUR;
    private double[] bounding;
    private double bound;

    Prices(BudgetProblem problem, Progress progress) {
        this.problem = problem;
        relaxation = new Relaxation(problem);
        descent = new Descent(relaxation.priceSensitivity());
        bounding = descent.point();
        long work = relaxation.cells() + (long) bounding.length * bounding.length / 2 + 1;
        evaluations = (int) Math.max(FEWEST_EVALUATIONS, Math.min(MOST_EVALUATIONS, MOST_CELLS / work));
        bound = problem.isShortFromTheStart() ? Double.NEGATIVE_INFINITY : relaxation.bound(bounding);
        if (!provesInfeasible() && problem.units() > 0) {
            search(progress);
        }
    }

    private void search(Progress progress) {
        double[] nothingHeldBack = new double[bounding.length];
        for (int round = 0; round < MOST_ROUNDS && descent.evaluations() < evaluations; round++) {
            blur = round == 0 ? FIRST_BLUR : blur / SHARPENING;
            descend(
                    nothingHeldBack,
                    (evaluations - descent.evaluations()) / 3,
                    progress.stage((double) round / MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS));
            double[] admissible = relaxation.admissible(descent.point());
            double reached =
                    relaxation.provesInfeasible(admissible) ? Double.NEGATIVE_INFINITY : relaxation.bound(admissible);
            if (reached < bound) {
                bound = reached;
                bounding = admissible;
            }
            boolean isFine =
                    round + 1 >= FEWEST_ROUNDS && descent.value() - reached < FINE_BOUND * problem.typicalPrice();
            if (provesInfeasible() || isFine) {
                return;
            }
        }
    }

    /** Moves the {@link #guiding} prices to where the fleet stays this far under each limit. The bound is untouched. */
    void holdBack(double[] reserves, Progress progress) {
        descend(problem.allowance().uncounted(reserves), evaluations / 10, progress);
    }

    private void descend(double[] heldBack, int wanted, Progress progress) {
        int first = descent.evaluations();
        int granted = Math.max(FEWEST_EVALUATIONS / 2, wanted);
        descent.minimise(
                (prices, gradient) -> {
                    progress.reached(Math.min(1, (double) (descent.evaluations() - first) / granted));
                    double value = relaxation.blurredBound(prices, blur, gradient);
                    Arrays.setAll(gradient, window -> gradient[window] - heldBack[window]);
                    return value - Vectors.dot(prices, heldBack);
                },
                FINE_SPENDING * problem.typicalPrice(),
                first + granted);
    }

    boolean provesInfeasible() {
        return bound == Double.NEGATIVE_INFINITY;
    }

    /** No plan within the budget is worth more. */
    double bound() {
        return bound;
    }

    /** The prices behind the bound, by window. */
    double[] bounding() {
        return bounding;
    }

    /** The prices at which the fleet spends its budget under {@link #blur}; they may lie a hair below 0. */
    double[] guiding() {
        return descent.point();
    }

    double blur() {
        return blur;
    }
}
