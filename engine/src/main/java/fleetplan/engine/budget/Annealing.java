package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Moves;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Brings a plan within its limits by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), changing single
 * positions' moves at random from a fixed seed. Small losses are accepted, less and less. Passing a bound is allowed
 * under a penalty, whose weight grows for as long as the row stays violated.
 */
final class Annealing {
    private static final int MAX_POSITIONS = 3_000;
    private static final int TRIALS_PER_POSITION_AND_PERIOD = 300;
    private static final int MAX_PERIODS_WALKED = 12_000_000;
    private static final int STAGES = 400;
    private static final int PARTNER_TRIES = 24;
    private static final double PENALTY_GROWTH = 1.15;

    /** The loss that is accepted at first, as a share of a typical price. */
    private static final double FIRST_TEMPERATURE = 0.003;

    private final BudgetProblem problem;
    private final Constraints constraints;
    private final Random random;
    private final PositionPath.Walker walker;
    private final PositionPath[] paths;
    private final double[] ceilings;
    private final double[] weights;
    private final double[] minWeights;
    private double[] usage;
    private double[] trial;
    private double penalty;
    private double gained;
    private PositionPath @Nullable [] best;
    private double bestGained = Double.NEGATIVE_INFINITY;

    private Annealing(
            BudgetProblem problem, PositionPath[] paths, double[] usage, double[] multipliers, Random random) {
        this.problem = problem;
        this.paths = paths;
        this.usage = usage;
        this.random = random;
        constraints = problem.constraints();
        walker = new PositionPath.Walker(problem);
        ceilings = constraints.byRow(constraints::ceiling);
        trial = new double[usage.length];
        minWeights = constraints.byRow(row -> Math.max(1e-150, 0.01 * problem.discount(constraints.firstPeriod(row)))
                + constraints.slackPrice(multipliers, row));
        weights = constraints.byRow(row -> 2 * minWeights[row]);
    }

    /** The best plan within the limits that was seen, or with {@code firstFit} the first; else the last plan. */
    static List<Moves> repair(
            BudgetProblem problem, Candidate start, DualBound bound, boolean firstFit, Progress progress) {
        Random random = new Random(1);
        PathDecomposition parts = PathDecomposition.of(problem, start.plan(), MAX_POSITIONS, random);
        return parts.planWith(new Annealing(problem, parts.drawn(), start.usage(), bound.multipliers(), random)
                .run(firstFit, progress));
    }

    private PositionPath[] run(boolean firstFit, Progress progress) {
        double firstTemperature = FIRST_TEMPERATURE * problem.typicalPrice();
        long trials = Math.min(
                (long) TRIALS_PER_POSITION_AND_PERIOD * paths.length * problem.periods(),
                MAX_PERIODS_WALKED / problem.periods());
        for (int stage = 0; stage < STAGES && !(firstFit && best != null); stage++) {
            progress.reached((double) stage / STAGES);
            double cooling = 1 - (double) stage / STAGES;
            adjustWeights();
            for (long each = 0; each < trials / STAGES; each++) {
                tryChange(firstTemperature * cooling * cooling * random.nextDouble());
            }
        }
        return best == null ? paths : best;
    }

    private void adjustWeights() {
        double[] totals = constraints.cumulated(usage);
        for (int row = 0; row < weights.length; row++) {
            weights[row] = totals[row] > ceilings[row]
                    ? weights[row] * PENALTY_GROWTH
                    : Math.max(minWeights[row], weights[row] / Math.sqrt(Math.sqrt(PENALTY_GROWTH)));
        }
        penalty = penaltyFor(usage);
    }

    /** Of ten trials, one adds a move, one drops one, one may change its choice, and the rest shift it in time. */
    private void tryChange(double acceptableLoss) {
        int position = random.nextInt(paths.length);
        PositionPath path = paths[position];
        int kind = random.nextInt(10);
        int alternatives = problem.models().get(path.classIndex()).choices() - 1;
        if (kind == 0 || path.moves() == 0) {
            choose(position, 1 + random.nextInt(problem.periods()), randomChoice(alternatives), acceptableLoss);
            return;
        }
        int move = random.nextInt(path.moves());
        int period = path.period(move);
        if (kind == 1 || (kind == 2 && alternatives > 1)) {
            choose(position, period, kind == 1 ? Choices.KEEP : randomChoice(alternatives), acceptableLoss);
            return;
        }
        int by = randomShift();
        boolean withLater = random.nextInt(3) == 0;
        PositionPath moved = shifted(path, move, withLater, by);
        // In a full budget a move can seldom shift unless another shifts the opposite way.
        for (int tries = kind < 5 ? 0 : PARTNER_TRIES; tries > 0; tries--) {
            int partner = random.nextInt(paths.length);
            int opposite = paths[partner].moveIn(period + by);
            if (partner != position && opposite >= 0) {
                consider(position, moved, partner, shifted(paths[partner], opposite, withLater, -by), acceptableLoss);
                return;
            }
        }
        consider(position, moved, position, path, acceptableLoss);
    }

    private int randomChoice(int alternatives) {
        return Choices.KEEP + 1 + (alternatives > 1 ? random.nextInt(alternatives) : 0);
    }

    /** Mostly one period, and now and then as far as the horizon. */
    private int randomShift() {
        int reach = Math.min(problem.periods(), 1 << Integer.numberOfTrailingZeros(random.nextInt() | 1 << 10));
        return (1 + random.nextInt(reach)) * (random.nextBoolean() ? 1 : -1);
    }

    private PositionPath shifted(PositionPath path, int move, boolean withLater, int by) {
        return walker.shifted(path, move, withLater ? path.moves() : move + 1, by);
    }

    private void choose(int position, int period, int choice, double acceptableLoss) {
        PositionPath changed = walker.with(paths[position], period, choice);
        consider(position, changed, position, paths[position], acceptableLoss);
    }

    /** A change to one position names it as its own, unchanged partner. */
    private void consider(
            int position, PositionPath changed, int partner, PositionPath partnerChanged, double acceptableLoss) {
        System.arraycopy(usage, 0, trial, 0, trial.length);
        double gain = enter(paths[position], changed) + enter(paths[partner], partnerChanged);
        double trialPenalty = penaltyFor(trial);
        if (gain - trialPenalty + penalty >= -acceptableLoss) {
            paths[partner] = partnerChanged;
            paths[position] = changed;
            double[] previous = usage;
            usage = trial;
            trial = previous;
            penalty = trialPenalty;
            gained += gain;
            if (penalty == 0 && gained > bestGained) {
                best = paths.clone();
                bestGained = gained;
            }
        }
    }

    /** Enters a change of path in the trial usage, and returns what it gains. */
    private double enter(PositionPath before, PositionPath after) {
        before.addUsage(-1, trial);
        after.addUsage(1, trial);
        return after.value() - before.value();
    }

    private double penaltyFor(double[] byRow) {
        double sum = 0;
        double carried = 0;
        for (int row = 0; row < byRow.length; row++) {
            double total = byRow[row] + carried;
            if (total > ceilings[row]) {
                sum += weights[row] * (total - ceilings[row]);
            }
            carried = constraints.carriesToNext(row) ? total : 0;
        }
        return sum;
    }
}
