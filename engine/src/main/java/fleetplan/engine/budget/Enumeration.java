package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the plans of a small fleet, period by period. At the prices behind the bound, a plan falls short of the
 * bound by exactly the advantages that its decisions give up plus the priced money that it lets lapse. So a part plan
 * that has already lost as much as the best known plan can be dropped. If nothing else had to be dropped, the outcome
 * is proved; otherwise this is a beam search, which follows the most promising part plans.
 */
final class Enumeration {
    private static final int MOST_UNITS = 1_000;
    private static final int MOST_CELLS = 1_000_000;
    private static final long MOST_WORK = 16_000_000;

    /** What a part plan costs to follow through a period, for each group of the fleet. */
    private static final int USUAL_WORK_A_GROUP = 48;

    /**
     * @param plan the best that was found above the value to beat
     * @param isProved whether no other plan is better than that
     */
    record Answer(@Nullable Plan plan, boolean isProved) {}

    private final BudgetProblem problem;
    private final Allowance allowance;
    private final double[] prices;
    private final double[] limits;
    private final List<PricedClass> tables;
    private boolean isProved = true;

    private Enumeration(BudgetProblem problem, double[] prices, double[] limits) {
        this.problem = problem;
        this.prices = prices;
        this.limits = limits;
        allowance = problem.allowance();
        tables = IntStream.range(0, problem.cash().size())
                .mapToObj(i -> new PricedClass(problem, i, prices, 0, 1, new double[PricedClass.cells(problem, i)]))
                .toList();
    }

    static Answer beat(double value, BudgetProblem problem, Prices prices, Progress progress) {
        Relaxation relaxation = new Relaxation(problem);
        if (problem.units() > MOST_UNITS || relaxation.cells() > MOST_CELLS) {
            return new Answer(null, false);
        }
        double rounding = Tolerance.RELATIVE * Math.max(Math.abs(prices.bound()), problem.typicalPrice());
        return new Enumeration(problem, prices.bounding(), relaxation.limits())
                .run(prices.bound() - value - rounding, progress);
    }

    private Answer run(double lossLimit, Progress progress) {
        List<Frontier.PartPlan> plans = List.of(new Frontier.PartPlan(new FleetRun(problem), 0, 0));
        long work = MOST_WORK / problem.horizon();
        for (int period = 1; period <= problem.horizon() && !plans.isEmpty(); period++) {
            progress.reached((period - 1.0) / problem.horizon());
            int groups = plans.get(0).run().groups().size() + problem.cash().size();
            Frontier frontier = new Frontier((int) Math.max(1, work / USUAL_WORK_A_GROUP / groups), lossLimit);
            branch(period, plans, frontier, work);
            isProved &= frontier.isComplete();
            plans = frontier.bestFirst();
        }
        return new Answer(plans.isEmpty() ? null : plans.get(0).run().plan(), isProved);
    }

    private void branch(int period, List<Frontier.PartPlan> plans, Frontier frontier, long work) {
        Branching.Purse purse = purse(period);
        long workLeft = work;
        for (int i = 0; i < plans.size() && plans.get(i).loss() < frontier.lossLimit(); i++) {
            if (workLeft <= 0) {
                isProved = false;
                return;
            }
            // No one part plan may use up the work of all the others.
            long granted = workLeft / Math.min(4, plans.size() - i);
            long unused =
                    new Branching(plans.get(i), calls(period, plans.get(i).run()), purse, frontier).explore(granted);
            isProved &= unused >= 0;
            workLeft -= granted - unused;
        }
    }

    private List<Branching.Call> calls(int period, FleetRun run) {
        List<Branching.Call> calls = new ArrayList<>();
        for (FleetRun.Group group : run.groups()) {
            calls.add(new Branching.Call(
                    calls.size(),
                    group.count(),
                    allowance.charge(group.cash(), period, group.age()),
                    tables.get(group.classIndex()).advantage(period, group.age())));
        }
        return calls;
    }

    private Branching.Purse purse(int period) {
        int window = allowance.windowOf(period);
        double limit = limits[window];
        boolean endsWindow = period == allowance.lastPeriod(window);
        return new Branching.Purse(
                limit,
                endsWindow || !problem.canBringMoneyIn() ? limit + allowance.leeway(limit) : Double.POSITIVE_INFINITY,
                endsWindow ? allowance.lapsingPrice(prices, window) : 0,
                !endsWindow || allowance.carriesOver());
    }
}
