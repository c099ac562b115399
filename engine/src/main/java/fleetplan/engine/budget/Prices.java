package fleetplan.engine.budget;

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

    /** Whole units lose more than this share of a unit's price anyway, so finer prices would not show. */
    private static final double FINE_ENOUGH = 0.02;

    private double[] guiding;
    private double blur = FIRST_BLUR;
    private double[] bounding;
    private double bound;

    Prices(BudgetProblem problem, Progress progress) {
        Relaxation relaxation = new Relaxation(problem);
        guiding = new double[problem.allowance().windows()];
        bounding = guiding;
        bound = problem.isShortFromTheStart() ? Double.NEGATIVE_INFINITY : relaxation.bound(bounding);
        if (!provesInfeasible() && problem.units() > 0) {
            search(relaxation, FINE_ENOUGH * problem.typicalPrice(), progress);
        }
    }

    private void search(Relaxation relaxation, double grain, Progress progress) {
        long work = relaxation.cells() + (long) guiding.length * guiding.length / 2;
        int evaluations = (int) Math.max(FEWEST_EVALUATIONS, Math.min(MOST_EVALUATIONS, MOST_CELLS / work));
        Descent descent = new Descent(relaxation.priceSensitivity());
        for (int round = 0; round < MOST_ROUNDS && descent.evaluations() < evaluations; round++) {
            blur = round == 0 ? FIRST_BLUR : blur / SHARPENING;
            double roundsDone = (double) round / MOST_ROUNDS;
            descent.minimise(
                    (prices, gradient) -> {
                        progress.reached(
                                Math.min(1, Math.max(roundsDone, (double) descent.evaluations() / evaluations)));
                        return relaxation.blurredBound(prices, blur, gradient);
                    },
                    5 * grain,
                    descent.evaluations()
                            + Math.max(FEWEST_EVALUATIONS / 2, (evaluations - descent.evaluations()) / 3));
            guiding = descent.point();
            double[] admissible = relaxation.admissible(guiding);
            double reached =
                    relaxation.provesInfeasible(admissible) ? Double.NEGATIVE_INFINITY : relaxation.bound(admissible);
            if (reached < bound) {
                bound = reached;
                bounding = admissible;
            }
            double blurAdds = relaxation.blurredBound(guiding, blur, new double[guiding.length]) - reached;
            if (provesInfeasible() || (round + 1 >= FEWEST_ROUNDS && blurAdds < grain)) {
                return;
            }
        }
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
        return guiding;
    }

    double blur() {
        return blur;
    }
}
