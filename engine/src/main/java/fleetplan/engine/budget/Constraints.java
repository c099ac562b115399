package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Limits laid over a horizon as the rows of a linear program: a row for each window of each limit, in the limits' order.
 * Usage and Lagrange multipliers are vectors by row. Rows and limits count from 0 and periods from 1.
 */
final class Constraints {
    /** The limit that is the money budget. */
    static final int BUDGET = 0;

    private final List<Limit> limits;
    private final int horizon;
    private final int[] firstRows;
    private final int[] limitOfRow;
    private final boolean[] carriesToNext;
    private final double[] amounts;
    private final double[] bounds;

    Constraints(List<Limit> limits, int horizon) {
        this.limits = List.copyOf(limits);
        this.horizon = horizon;
        amounts = limits.stream()
                .flatMap(limit -> limit.amounts().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        firstRows = new int[limits.size() + 1];
        limitOfRow = new int[amounts.length];
        carriesToNext = new boolean[amounts.length];
        for (int limit = 0; limit < limits.size(); limit++) {
            firstRows[limit + 1] =
                    firstRows[limit] + limits.get(limit).amounts().size();
            Arrays.fill(limitOfRow, firstRows[limit], firstRows[limit + 1], limit);
            Arrays.fill(
                    carriesToNext,
                    firstRows[limit],
                    firstRows[limit + 1] - 1,
                    limits.get(limit).carriesOver());
        }
        bounds = cumulated(amounts);
    }

    List<Limit> limits() {
        return limits;
    }

    Resource resource(int limit) {
        return limits.get(limit).resource();
    }

    int horizon() {
        return horizon;
    }

    int limitOf(int row) {
        return limitOfRow[row];
    }

    int rows() {
        return amounts.length;
    }

    int row(int limit, int period) {
        return firstRows[limit] + (period - 1) / limits.get(limit).windowLength();
    }

    int firstPeriod(int row) {
        return limitAt(row).firstPeriod(row - firstRows[limitOf(row)]);
    }

    int lastPeriod(int row) {
        return limitAt(row).lastPeriod(row - firstRows[limitOf(row)], horizon);
    }

    /** Whether what a row leaves unused goes to the row after it. */
    boolean carriesToNext(int row) {
        return carriesToNext[row];
    }

    /** What is granted for a row's window, without what is carried into it. */
    double amount(int row) {
        return amounts[row];
    }

    /** The most that {@link #cumulated} usage may come to. */
    double bound(int row) {
        return bounds[row];
    }

    /** What a plan uses in each row's window. */
    double[] usage(List<Trajectory> classes) {
        double[] usage = new double[rows()];
        for (int limit = 0; limit < limits.size(); limit++) {
            for (int period = 1; period <= horizon; period++) {
                double inPeriod = 0;
                for (Trajectory each : classes) {
                    inPeriod += each.step(period).used(resource(limit));
                }
                usage[row(limit, period)] += inPeriod;
            }
        }
        return usage;
    }

    /** What each of a state's choices uses, by limit and choice. */
    double[][] usage(Choices choices) {
        double[][] usage = new double[limits.size()][];
        for (int limit = 0; limit < usage.length; limit++) {
            usage[limit] = new double[choices.size()];
            for (int choice = 0; choice < choices.size(); choice++) {
                usage[limit][choice] = resource(limit).usedBy(choices.get(choice));
            }
        }
        return usage;
    }

    /** Amounts by window as the bounds count them: as they are, or under carry-over as running totals. */
    double[] cumulated(double[] byWindow) {
        double[] totals = byWindow.clone();
        for (int row = 1; row < totals.length; row++) {
            if (carriesToNext[row - 1]) {
                totals[row] += totals[row - 1];
            }
        }
        return totals;
    }

    /** The reverse of {@link #cumulated}. */
    double[] differenced(double[] totals) {
        return byRow(row -> totals[row] - (row > 0 && carriesToNext[row - 1] ? totals[row - 1] : 0));
    }

    /** How far usage passes each bound; 0 where it does not, or only by rounding. */
    double[] excess(double[] usage) {
        double[] totals = cumulated(usage);
        return byRow(row ->
                Tolerance.exceeds(totals[row], bounds[row], limitAt(row).scale()) ? totals[row] - bounds[row] : 0);
    }

    /** What a unit of a row's amount loses by being left unused, at these multipliers: the price of its slack. */
    double slackPrice(double[] multipliers, int row) {
        return multipliers[row] - (carriesToNext[row] ? multipliers[row + 1] : 0);
    }

    /** How far a search may pass a bound: well inside what {@link #excess} forgives, whatever the order of adding. */
    double tolerance(int row, double bound) {
        return Tolerance.RELATIVE / 2 * Math.max(Math.abs(bound), limitAt(row).scale());
    }

    /** A row's bound with its tolerance. */
    double ceiling(int row) {
        return bounds[row] + tolerance(row, bounds[row]);
    }

    /** The most that {@link #excess} forgives. */
    double outerCeiling(int row) {
        return bounds[row] + 2 * tolerance(row, bounds[row]);
    }

    /** Adds amounts by limit and period, from a period on and times a factor, to the rows that they fall in. */
    void addByRow(double[] byRow, double factor, double[][] byLimitAndPeriod, int fromPeriod) {
        for (int limit = 0; limit < limits.size(); limit++) {
            for (int period = fromPeriod; period <= horizon; period++) {
                byRow[row(limit, period)] += factor * byLimitAndPeriod[limit][period];
            }
        }
    }

    /** The smallest budget, the same in every window and not below 0, that covers this usage. */
    double flatAmountFor(double[] usage) {
        double[] totals = cumulated(usage);
        return IntStream.range(0, firstRows[BUDGET + 1])
                .mapToDouble(row -> totals[row] / (limitAt(row).carriesOver() ? row + 1 : 1))
                .reduce(0, Math::max);
    }

    Constraints withFlatBudget(double amount) {
        List<Limit> changed = new ArrayList<>(limits);
        changed.set(BUDGET, limits.get(BUDGET).withFlatAmount(amount));
        return new Constraints(changed, horizon);
    }

    double[] byRow(IntToDoubleFunction figure) {
        return IntStream.range(0, rows()).mapToDouble(figure).toArray();
    }

    private Limit limitAt(int row) {
        return limits.get(limitOfRow[row]);
    }
}
