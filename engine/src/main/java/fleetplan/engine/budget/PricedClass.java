package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;

/**
 * One class's Bellman table when each unit of money charged to the budget costs a price on top. Values are in the
 * money of period 1.
 *
 * <p>With a blur above 0, a choice closer than that share of the unit's price is split between keeping and replacing,
 * and the maximum is rounded off to match. The value is then a smooth function of the prices.
 */
final class PricedClass {
    private static final double RULED_OUT = Double.NEGATIVE_INFINITY;

    private final BudgetProblem problem;
    private final int classIndex;
    private final UnitCash cash;
    private final int ages;
    private final double[] advantages;
    private final double[] blurByPeriod;
    private final double value;

    /**
     * @param prices by window
     * @param valueWeight 1, or 0 to count nothing but the priced charges
     * @param room holds at least {@link #cells} numbers, and is in use for as long as this table is
     */
    PricedClass(
            BudgetProblem problem, int classIndex, double[] prices, double blur, double valueWeight, double[] room) {
        this.problem = problem;
        this.classIndex = classIndex;
        cash = problem.cash().get(classIndex);
        ages = cash.lastAge() + 1;
        advantages = room;
        blurByPeriod = new double[problem.horizon() + 1];
        double[] next = new double[ages];
        double[] row = new double[ages];
        for (int age = 0; age < ages; age++) {
            next[age] = valueWeight * problem.endValue(cash, age);
        }
        for (int period = problem.horizon(); period >= 1; period--) {
            blurByPeriod[period] = blur * cash.price(period) * problem.discount(period);
            fillRow(period, prices[problem.allowance().windowOf(period)], valueWeight, next, row);
            double[] filled = row;
            row = next;
            next = filled;
        }
        double[] first = next;
        value = problem.start(classIndex).sum(age -> first[Math.min(age, ages - 1)]);
    }

    static int cells(BudgetProblem problem, int classIndex) {
        return problem.horizon() * (problem.cash().get(classIndex).lastAge() + 1);
    }

    private void fillRow(int period, double price, double valueWeight, double[] next, double[] row) {
        Allowance allowance = problem.allowance();
        double blur = blurByPeriod[period];
        int oldest = problem.oldestAge(classIndex, period);
        for (int age = 0; age <= oldest; age++) {
            double charge = allowance.charge(cash, period, age);
            double keep = problem.mayKeep(cash, period, age)
                    ? valueWeight * problem.keepValue(cash, period, age) + next[Math.min(age + 1, ages - 1)]
                    : RULED_OUT;
            double replace = problem.mayCharge(period, charge)
                    ? valueWeight * problem.replaceValue(cash, period, age) - price * charge + next[1]
                    : RULED_OUT;
            double advantage = keep == RULED_OUT ? Double.POSITIVE_INFINITY : replace - keep;
            double closeness = blur - Math.abs(advantage);
            advantages[(period - 1) * ages + age] = advantage;
            row[age] = (advantage > 0 ? replace : keep) + (closeness > 0 ? closeness / blur * closeness / 4 : 0);
        }
    }

    /** Of the whole starting fleet; minus infinity where some unit must be replaced and never can be. */
    double value() {
        return value;
    }

    /** What replacing gains over keeping; infinite where only one of them is possible. */
    double advantage(int period, int age) {
        return advantages[(period - 1) * ages + Math.min(age, ages - 1)];
    }

    /** The part of an age group that is replaced. */
    static double share(double advantage, double blur) {
        if (advantage <= -blur) {
            return 0;
        }
        return advantage >= blur ? 1 : 0.5 + advantage / (2 * blur);
    }

    /** Runs the fleet forward in fractions of units, and adds what it is charged to a total by period. */
    void addSpending(double[] byPeriod) {
        double[] fleet = new double[ages];
        AgeCounts start = problem.start(classIndex);
        for (int group = 0; group < start.groups(); group++) {
            fleet[Math.min(start.age(group), ages - 1)] += start.count(group);
        }
        for (int period = 1; period <= problem.horizon(); period++) {
            double bought = 0;
            for (int age = problem.oldestAge(classIndex, period); age >= 0; age--) {
                double units = fleet[age];
                if (units > 0) {
                    double replaced = units * share(advantage(period, age), blurByPeriod[period]);
                    bought += replaced;
                    byPeriod[period] += replaced * problem.allowance().charge(cash, period, age);
                    fleet[age] = 0;
                    fleet[Math.min(age + 1, ages - 1)] += units - replaced;
                }
            }
            fleet[1] += bought;
        }
    }
}
