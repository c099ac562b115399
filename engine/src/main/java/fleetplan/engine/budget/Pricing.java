package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Reward;
import java.util.List;

/** The terms that all classes' {@link PricedTable}s share, at some multipliers by row. */
final class Pricing {
    private final double smoothing;
    private final double endWeight;
    private final Reward[] rewards;
    private final List<Inequality.Priced> further;

    private Pricing(
            BudgetProblem problem,
            double[] multipliers,
            double smoothing,
            double valueWeight,
            List<Inequality.Priced> further) {
        this.further = further;
        this.smoothing = smoothing;
        endWeight = valueWeight * problem.discount(problem.periods() + 1);
        rewards = new Reward[problem.periods()];
        for (int period = 1; period <= problem.periods(); period++) {
            Reward reward = Reward.weighted(valueWeight * problem.discount(period));
            for (int limit = 0; limit < problem.limits(); limit++) {
                int row = problem.constraints().row(limit, period);
                // Ruling out a choice that takes more than there is keeps the bound from buying fractions of it.
                double maxUsage = problem.canFall(limit)
                        ? Double.POSITIVE_INFINITY
                        : problem.constraints().outerCeiling(row);
                reward = reward.charging(limit, multipliers[row], maxUsage);
            }
            rewards[period - 1] = reward;
        }
    }

    static Pricing exact(BudgetProblem problem, double[] multipliers) {
        return smoothed(problem, multipliers, 0);
    }

    static Pricing smoothed(BudgetProblem problem, double[] multipliers, double smoothing) {
        return new Pricing(problem, multipliers, smoothing, 1, List.of());
    }

    /** With prices on further inequalities too. */
    static Pricing exact(BudgetProblem problem, double[] multipliers, List<Inequality.Priced> further) {
        return new Pricing(problem, multipliers, 0, 1, further);
    }

    /** Counts nothing but the charges for usage. */
    static Pricing chargesOnly(BudgetProblem problem, double[] multipliers) {
        return new Pricing(problem, multipliers, 0, 0, List.of());
    }

    /** The share of a class's price within which two choices split a cohort. */
    double smoothing() {
        return smoothing;
    }

    /** The weight of the fleet's value after the horizon. */
    double endWeight() {
        return endWeight;
    }

    /** In the money of period 1. */
    Reward reward(int period) {
        return rewards[period - 1];
    }

    /** Takes what the further inequalities charge out of the values of one class's choices in a period. */
    void chargeFurther(int classIndex, int period, double[] valueByPair) {
        for (int i = 0; i < further.size(); i++) {
            further.get(i).inequality().charge(further.get(i).price(), classIndex, period, valueByPair);
        }
    }
}
