package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the fractional plan behind a set of prices into whole units. It goes forward, rounds each age group, and lets
 * a {@link Knapsack} fit the period to its money. The prices do the looking ahead: a unit that would fall due in a
 * tight period already has an advantage earlier. What the fractional plan spends later out of the same money is set
 * aside.
 */
final class Rounding {
    private final BudgetProblem problem;
    private final Allowance allowance;
    private final Prices prices;
    private final double[] plannedByPeriod;

    /** By class, period and age, in units of the blur: single precision halves the largest table that is kept. */
    private final float[][][] advantages;

    private Rounding(BudgetProblem problem, Prices prices) {
        this.problem = problem;
        this.prices = prices;
        allowance = problem.allowance();
        plannedByPeriod = new double[problem.horizon() + 1];
        advantages = new float[problem.cash().size()][][];
        Arrays.setAll(advantages, this::price);
    }

    /** The plan may overspend where forced replacements crowd into a period. */
    static Plan plan(BudgetProblem problem, Prices prices, Progress progress) {
        return new Rounding(problem, prices).run(progress);
    }

    private float[][] price(int classIndex) {
        PricedClass table = new PricedClass(
                problem,
                classIndex,
                prices.guiding(),
                prices.blur(),
                1,
                new double[PricedClass.cells(problem, classIndex)]);
        table.addSpending(plannedByPeriod);
        float[][] rows = new float[problem.horizon() + 1][];
        for (int period = 1; period <= problem.horizon(); period++) {
            rows[period] = new float[problem.oldestAge(classIndex, period) + 1];
            for (int age = 0; age < rows[period].length; age++) {
                rows[period][age] = (float)
                        (table.advantage(period, age) / blur(problem.cash().get(classIndex), period));
            }
        }
        return rows;
    }

    private double blur(UnitCash cash, int period) {
        return Math.max(Double.MIN_NORMAL, prices.blur() * cash.price(period) * problem.discount(period));
    }

    private Plan run(Progress progress) {
        FleetRun run = new FleetRun(problem);
        double[] spending = new double[allowance.windows()];
        for (int period = 1; period <= problem.horizon(); period++) {
            progress.reached((period - 1.0) / problem.horizon());
            Knapsack knapsack = new Knapsack(items(period, run.groups()), moneyFor(period, spending));
            run = run.after(knapsack.units());
            spending[allowance.windowOf(period)] += knapsack.spent();
        }
        return run.plan();
    }

    private List<Knapsack.Item> items(int period, List<FleetRun.Group> groups) {
        List<Knapsack.Item> items = new ArrayList<>();
        double lapsing = lapsingPrice(period);
        double owed = 0;
        for (FleetRun.Group group : groups) {
            float[] row = advantages[group.classIndex()][period];
            double advantage = row[Math.min(group.age(), row.length - 1)];
            double charge = allowance.charge(group.cash(), period, group.age());
            if (Double.isInfinite(advantage)) {
                items.add(Knapsack.Item.settled(advantage > 0 ? group.count() : 0, charge));
                continue;
            }
            double exact = group.count() * PricedClass.share(advantage, 1);
            // Rounding up once enough money is owed keeps many small groups from all rounding the same way.
            boolean up = owed + (exact - Math.floor(exact)) * Math.abs(charge) > Math.abs(charge) / 2;
            int units = (int) (up ? Math.ceil(exact) : Math.floor(exact));
            owed += (exact - units) * Math.abs(charge);
            items.add(new Knapsack.Item(
                    0, units, group.count(), charge, advantage * blur(group.cash(), period) + lapsing * charge));
        }
        return items;
    }

    /** What a unit of money loses by being left unspent until the next period. */
    private double lapsingPrice(int period) {
        int window = allowance.windowOf(period);
        return period < allowance.lastPeriod(window)
                ? 0
                : Math.max(0, allowance.lapsingPrice(prices.guiding(), window));
    }

    private double moneyFor(int period, double[] spentSoFar) {
        double[] committed = spentSoFar.clone();
        for (int later = period + 1; later <= problem.horizon(); later++) {
            committed[allowance.windowOf(later)] += plannedByPeriod[later];
        }
        double[] counted = allowance.counted(committed);
        double[] limits = allowance.limits();
        int window = allowance.windowOf(period);
        return IntStream.rangeClosed(window, allowance.carriesOver() ? limits.length - 1 : window)
                .mapToDouble(each -> limits[each] + allowance.leeway(limits[each]) - counted[each])
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }
}
