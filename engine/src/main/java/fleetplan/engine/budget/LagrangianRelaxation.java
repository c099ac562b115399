package fleetplan.engine.budget;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The problem with its limits taken away and a multiplier charged on each row instead (Fisher, "The Lagrangian
 * relaxation method for solving integer programming problems", 1981). The classes then separate. For any multipliers that
 * {@link #admissible} returns, no plan within the limits is worth more than
 *
 * <pre>sum over rows of multiplier x amount + sum over classes of the priced Bellman value</pre>
 */
final class LagrangianRelaxation {
    /** A fixed number, so that sums are added in the same order on every machine. */
    private static final int SHARES = 4;

    private static final long MAX_CELLS_IN_ONE_SHARE = 500_000;
    private static final long MAX_CELLS_ON_ONE_THREAD = 100_000;
    private static final int MAX_CELLS_IN_A_BATCH = 500_000;

    private final BudgetProblem problem;
    private final Constraints constraints;
    private final int[] classes;
    private final List<Share> shares;
    private final double[] bounds;
    private final double[] amounts;
    private final double[] multiplierScale;
    private final double[] usageScale;

    LagrangianRelaxation(BudgetProblem problem) {
        this.problem = problem;
        constraints = problem.constraints();
        classes = IntStream.range(0, problem.models().size())
                .filter(i -> problem.models().get(i).start().size() > 0)
                .toArray();
        // Released plans of classes that go by age rest on the order of adding, so those stay in one share.
        boolean goesByAge = problem.models().stream().allMatch(model -> model.columns(1) == model.columns(2));
        int count = (!goesByAge && cells() > MAX_CELLS_IN_ONE_SHARE) ? SHARES : 1;
        boolean inBatches = goesByAge && cells() > MAX_CELLS_ON_ONE_THREAD;
        shares = IntStream.range(0, count)
                .mapToObj(share -> new Share(
                        IntStream.range(0, classes.length)
                                .filter(i -> i % count == share)
                                .map(i -> classes[i])
                                .toArray(),
                        inBatches))
                .toList();
        multiplierScale = constraints.byRow(row -> Math.max(1e-150, problem.discount(constraints.firstPeriod(row))));
        usageScale = constraints.byRow(row -> problem.fleetPrice(constraints.firstPeriod(row)));
        // What no plan could use is left out, since a vast amount would swamp the sums with rounding error.
        double[] cap = constraints.cumulated(problem.tabulation().usageCap());
        bounds = constraints.byRow(row -> Math.min(constraints.bound(row), cap[row]));
        amounts = constraints.differenced(bounds);
    }

    /** The row's bound that the relaxation works with. These admit the same plans as the constraints' own. */
    double rowBound(int row) {
        return bounds[row];
    }

    /** The work of one evaluation. */
    long cells() {
        return Arrays.stream(classes)
                .mapToLong(i -> PricedTable.size(problem, i))
                .sum();
    }

    /** For each row, roughly how far its multiplier must move to shift one unit of usage. */
    double[] sensitivity() {
        return constraints.byRow(row -> multiplierScale[row] / usageScale[row]);
    }

    /** The nearest multipliers above that are never negative and, under carry-over, never rise. */
    double[] admissible(double[] multipliers) {
        double[] admissible = new double[multipliers.length];
        for (int row = multipliers.length - 1; row >= 0; row--) {
            admissible[row] = Math.max(multipliers[row], constraints.carriesToNext(row) ? admissible[row + 1] : 0);
        }
        return admissible;
    }

    double bound(double[] admissible) {
        return value(admissible, Pricing.exact(problem, admissible));
    }

    /** Whether even the plan that is charged least is charged more than the amounts are worth: a Farkas certificate. */
    boolean provesInfeasible(double[] admissible) {
        double forgiven = 0;
        for (int row = 0; row < amounts.length; row++) {
            forgiven += admissible[row] * 4 * constraints.tolerance(row, Math.abs(amounts[row]) + usageScale[row]);
        }
        return value(admissible, Pricing.chargesOnly(problem, admissible)) < -forgiven;
    }

    private double value(double[] multipliers, Pricing pricing) {
        return Vectors.dot(multipliers, amounts) + sideBySide(share -> share.value(pricing));
    }

    private double sideBySide(ToDoubleFunction<Share> work) {
        double[] values = (shares.size() > 1 ? shares.parallelStream() : shares.stream())
                .mapToDouble(work)
                .toArray();
        return Arrays.stream(values).reduce(0, Double::sum);
    }

    /**
     * The bound made smooth, with a steep quadratic penalty on multipliers that are not admissible. The gradient is
     * written out: each row's amount less its usage and its slack.
     */
    double smoothedBound(double[] multipliers, double smoothing, double[] gradient) {
        Pricing pricing = Pricing.smoothed(problem, multipliers, smoothing);
        double charged = Vectors.dot(multipliers, amounts);
        double value = sideBySide(share -> share.valueAndUsage(pricing, share.equals(shares.get(0)) ? charged : 0));
        System.arraycopy(amounts, 0, gradient, 0, amounts.length);
        shares.forEach(share -> constraints.addByRow(gradient, -1, share.usage, 1));
        for (int row = 0; row < multipliers.length; row++) {
            double shortfall = Math.max(0, -constraints.slackPrice(multipliers, row));
            double slack = shortfall / (smoothing * multiplierScale[row]) * usageScale[row];
            value += slack * shortfall / 2;
            gradient[row] -= slack;
            if (constraints.carriesToNext(row)) {
                gradient[row + 1] += slack;
            }
        }
        return value;
    }

    /** Some of the classes, whose sums are added up in their order. */
    private final class Share {

        private final int[] members;

        /** One for each table of a batch, which are solved side by side. */
        private final double[][] buffers;

        private double[][] usage = new double[0][];
        private double sum;

        Share(int[] members, boolean inBatches) {
            this.members = members;
            int size = Arrays.stream(members)
                    .map(i -> PricedTable.size(problem, i))
                    .reduce(1, Math::max);
            buffers = new double[inBatches ? Math.max(1, Math.min(members.length, MAX_CELLS_IN_A_BATCH / size)) : 1]
                    [size];
        }

        double value(Pricing pricing) {
            return sum(pricing, 0, table -> {});
        }

        /** Adds their values to a sum, and leaves what they use in {@link #usage}. */
        double valueAndUsage(Pricing pricing, double sum) {
            usage = new double[problem.limits()][problem.periods() + 1];
            return sum(pricing, sum, table -> table.addUsage(usage));
        }

        private double sum(Pricing pricing, double start, Consumer<PricedTable> visitor) {
            sum = start;
            Consumer<PricedTable> adding = visitor.andThen(table -> sum += table.value());
            for (int first = 0; first < members.length; first += buffers.length) {
                visitBatch(first, pricing, adding);
            }
            return sum;
        }

        private void visitBatch(int first, Pricing pricing, Consumer<PricedTable> inOrder) {
            if (buffers.length == 1) {
                inOrder.accept(PricedTable.solve(problem, members[first], pricing, buffers[0]));
            } else {
                IntStream.range(0, Math.min(buffers.length, members.length - first))
                        .parallel()
                        .mapToObj(i -> PricedTable.solve(problem, members[first + i], pricing, buffers[i]))
                        .forEachOrdered(inOrder);
            }
        }
    }
}
