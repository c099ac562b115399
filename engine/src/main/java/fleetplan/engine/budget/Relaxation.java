package fleetplan.engine.budget;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The problem with the budget's limits taken away and a price put on each window's money instead. The classes then
 * separate. For any prices that {@link #admissible} returns, no plan within the budget is worth more than
 *
 * <pre>sum over windows of price x amount + sum over classes of the priced Bellman value</pre>
 */
final class Relaxation {
    private final BudgetProblem problem;
    private final Allowance allowance;
    private final double[] room;
    private final double[] limits;
    private final double[] amounts;
    private final double[] priceScale;
    private final double[] moneyScale;

    Relaxation(BudgetProblem problem) {
        this.problem = problem;
        allowance = problem.allowance();
        room = new double[classes().map(i -> PricedClass.cells(problem, i)).reduce(0, Math::max)];
        priceScale = byWindow(window -> Math.max(1e-150, problem.discount(allowance.firstPeriod(window))));
        moneyScale = byWindow(window -> problem.fleetPrice(allowance.firstPeriod(window)));
        limits = spendableLimits();
        amounts = allowance.uncounted(limits);
    }

    /** Money that no plan could spend is left out: a vast amount would drown the sums in rounding. */
    private double[] spendableLimits() {
        double[] most = new double[allowance.windows()];
        classes().forEach(i -> {
            for (int period = 1; period <= problem.horizon(); period++) {
                double dearest = 0;
                for (int age = 0; age <= problem.oldestAge(i, period); age++) {
                    dearest = Math.max(dearest, allowance.charge(problem.cash().get(i), period, age));
                }
                most[allowance.windowOf(period)] +=
                        2 * dearest * problem.start(i).units();
            }
        });
        double[] mostCounted = allowance.counted(most);
        double[] granted = allowance.limits();
        return byWindow(window -> Math.min(granted[window], mostCounted[window]));
    }

    /** The limits that the bound is worked out for. They admit the same plans as the allowance's. */
    double[] limits() {
        return limits;
    }

    /** The work of one evaluation. */
    long cells() {
        return classes().mapToLong(i -> PricedClass.cells(problem, i)).sum();
    }

    /** For each window, roughly how far its price must move to shift one unit of spending. */
    double[] priceSensitivity() {
        return byWindow(window -> priceScale[window] / moneyScale[window]);
    }

    /** The nearest prices above that are never negative and, under carry-over, never rise. */
    double[] admissible(double[] prices) {
        double[] admissible = new double[prices.length];
        for (int window = prices.length - 1; window >= 0; window--) {
            admissible[window] = Math.max(
                    prices[window], allowance.carriesOver() && window + 1 < prices.length ? admissible[window + 1] : 0);
        }
        return admissible;
    }

    double bound(double[] admissiblePrices) {
        return exactValue(admissiblePrices, 1);
    }

    /** Whether even the plan that spends least at these prices spends more than the budget is worth at them. */
    boolean provesInfeasible(double[] admissiblePrices) {
        double forgiven = 0;
        for (int window = 0; window < amounts.length; window++) {
            forgiven += admissiblePrices[window] * 4 * allowance.leeway(Math.abs(amounts[window]) + moneyScale[window]);
        }
        return exactValue(admissiblePrices, 0) < -forgiven;
    }

    private double exactValue(double[] prices, double valueWeight) {
        return Vectors.dot(prices, amounts)
                + classes()
                        .mapToDouble(i -> new PricedClass(problem, i, prices, 0, valueWeight, room).value())
                        .reduce(0, Double::sum);
    }

    /**
     * The bound made smooth, with a steep wall against prices that are not admissible. Its gradient, which is written
     * to {@code unaccounted}, is each window's money that is neither spent nor let lapse.
     */
    double blurredBound(double[] prices, double blur, double[] unaccounted) {
        double[] spending = new double[problem.horizon() + 1];
        double value = Vectors.dot(prices, amounts);
        for (int i : classes().toArray()) {
            PricedClass table = new PricedClass(problem, i, prices, blur, 1, room);
            value += table.value();
            table.addSpending(spending);
        }
        System.arraycopy(amounts, 0, unaccounted, 0, amounts.length);
        for (int period = 1; period <= problem.horizon(); period++) {
            unaccounted[allowance.windowOf(period)] -= spending[period];
        }
        for (int window = 0; window < prices.length; window++) {
            double shortfall = Math.max(0, -allowance.lapsingPrice(prices, window));
            double unspent = shortfall / (blur * priceScale[window]) * moneyScale[window];
            value += unspent * shortfall / 2;
            unaccounted[window] -= unspent;
            if (allowance.carriesOver() && window + 1 < prices.length) {
                unaccounted[window + 1] += unspent;
            }
        }
        return value;
    }

    private IntStream classes() {
        return IntStream.range(0, problem.cash().size())
                .filter(i -> problem.start(i).groups() > 0);
    }

    private double[] byWindow(IntToDoubleFunction figure) {
        return IntStream.range(0, allowance.windows()).mapToDouble(figure).toArray();
    }
}
