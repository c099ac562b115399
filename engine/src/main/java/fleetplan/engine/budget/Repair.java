package fleetplan.engine.budget;

import fleetplan.engine.plan.Plan;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Brings an overspent plan within its budget by annealing: it moves single units' replacements at random, from a fixed seed. Small losses are
 * accepted, less and less, and overspending is allowed for a fine that grows for as long as a window stays overspent.
 */
final class Repair {
    private static final int MOST_UNITS = 3_000;
    private static final int MOVES_A_UNIT_AND_PERIOD = 300;
    private static final int MOST_PERIODS_WALKED = 12_000_000;
    private static final int STAGES = 400;
    private static final int PARTNER_TRIES = 24;
    private static final double FINE_STEP = 1.15;

    /** The loss that is accepted at first, as a share of a typical price. */
    private static final double FIRST_HEAT = 0.003;

    private final BudgetProblem problem;
    private final Allowance allowance;
    private final Random random = new Random(1);
    private final Careers parts;
    private final Career[] careers;
    private final double[] limits;
    private final double[] fines;
    private final double[] leastFines;
    private double[] spending;
    private double[] trial;
    private double fine;
    private double gained;
    private Career @Nullable [] best;
    private double bestGained = Double.NEGATIVE_INFINITY;

    private Repair(BudgetProblem problem, Plan start, double[] prices) {
        this.problem = problem;
        allowance = problem.allowance();
        parts = new Careers(problem, start, MOST_UNITS, random);
        careers = parts.drawn();
        limits = Arrays.stream(allowance.limits())
                .map(limit -> limit + allowance.leeway(limit))
                .toArray();
        spending = problem.spending(start);
        trial = new double[spending.length];
        leastFines = new double[spending.length];
        Arrays.setAll(
                leastFines,
                window -> Math.max(1e-150, 0.01 * problem.discount(allowance.firstPeriod(window)))
                        + allowance.lapsingPrice(prices, window));
        fines = Arrays.stream(leastFines).map(least -> 2 * least).toArray();
    }

    /** The best plan within the budget that was seen, or with {@code firstFit} the first; else the last plan. */
    static Plan of(BudgetProblem problem, Plan start, Prices prices, boolean firstFit, Progress progress) {
        return new Repair(problem, start, prices.bounding())
                .run(FIRST_HEAT * problem.typicalPrice(), firstFit, progress);
    }

    private Plan run(double firstHeat, boolean firstFit, Progress progress) {
        long moves = Math.min(
                (long) MOVES_A_UNIT_AND_PERIOD * careers.length * problem.horizon(),
                MOST_PERIODS_WALKED / problem.horizon());
        for (int stage = 0; stage < STAGES && !(firstFit && best != null); stage++) {
            progress.reached((double) stage / STAGES);
            double cooling = 1 - (double) stage / STAGES;
            adjustFines();
            for (long move = 0; move < moves / STAGES; move++) {
                tryMove(firstHeat * cooling * cooling * random.nextDouble());
            }
        }
        return parts.planWith(best == null ? careers : best);
    }

    private void adjustFines() {
        double[] counted = allowance.counted(spending);
        for (int window = 0; window < fines.length; window++) {
            fines[window] = counted[window] > limits[window]
                    ? fines[window] * FINE_STEP
                    : Math.max(leastFines[window], fines[window] / Math.sqrt(Math.sqrt(FINE_STEP)));
        }
        fine = fineFor(spending);
    }

    private void tryMove(double acceptableLoss) {
        int unit = random.nextInt(careers.length);
        Career career = careers[unit];
        int kind = random.nextInt(10);
        if (kind == 0 || career.replacements() == 0) {
            consider(unit, career.withReplacementIn(problem, 1 + random.nextInt(problem.horizon())), acceptableLoss);
            return;
        }
        int replacement = random.nextInt(career.replacements());
        if (kind == 1) {
            consider(unit, career.without(problem, replacement), acceptableLoss);
            return;
        }
        int by = randomShift();
        boolean withLater = random.nextInt(3) == 0;
        Career moved = shifted(career, replacement, withLater, by);
        // In a full budget a unit can seldom move unless another moves the opposite way.
        for (int tries = kind < 5 ? 0 : PARTNER_TRIES; tries > 0; tries--) {
            int partner = random.nextInt(careers.length);
            int opposite = careers[partner].replacementIn(career.period(replacement) + by);
            if (partner != unit && opposite >= 0) {
                consider(unit, moved, partner, shifted(careers[partner], opposite, withLater, -by), acceptableLoss);
                return;
            }
        }
        consider(unit, moved, acceptableLoss);
    }

    /** Mostly one period, and now and then as far as the horizon. */
    private int randomShift() {
        int reach = Math.min(problem.horizon(), 1 << Integer.numberOfTrailingZeros(random.nextInt() | 1 << 10));
        return (1 + random.nextInt(reach)) * (random.nextBoolean() ? 1 : -1);
    }

    private Career shifted(Career career, int replacement, boolean withLater, int by) {
        return career.shifted(problem, replacement, withLater ? career.replacements() : replacement + 1, by);
    }

    private void consider(int unit, Career changed, double acceptableLoss) {
        consider(unit, changed, unit, careers[unit], acceptableLoss);
    }

    private void consider(int unit, Career changed, int partner, Career partnerChanged, double acceptableLoss) {
        System.arraycopy(spending, 0, trial, 0, trial.length);
        double gain = charge(careers[unit], changed) + charge(careers[partner], partnerChanged);
        double trialFine = fineFor(trial);
        if (gain - trialFine + fine >= -acceptableLoss) {
            careers[partner] = partnerChanged;
            careers[unit] = changed;
            double[] previous = spending;
            spending = trial;
            trial = previous;
            fine = trialFine;
            gained += gain;
            if (fine == 0 && gained > bestGained) {
                best = careers.clone();
                bestGained = gained;
            }
        }
    }

    /** Enters a change of career in the trial spending, and returns what it gains. */
    private double charge(Career before, Career after) {
        before.addCharges(allowance, -1, trial);
        after.addCharges(allowance, 1, trial);
        return after.value() - before.value();
    }

    private double fineFor(double[] byWindow) {
        double sum = 0;
        double counted = 0;
        for (int window = 0; window < byWindow.length; window++) {
            counted = byWindow[window] + (allowance.carriesOver() ? counted : 0);
            if (counted > limits[window]) {
                sum += fines[window] * (counted - limits[window]);
            }
        }
        return sum;
    }
}
