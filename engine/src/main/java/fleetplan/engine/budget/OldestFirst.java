package fleetplan.engine.budget;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How most fleets are run. Forced replacements come first, even past the budget. Then come due units, by true age over
 * life and then in class order, passing over any that the money left cannot buy. Only unspent money is carried over: an
 * overrun is not taken from the next amount.
 */
public final class OldestFirst {
    private final BudgetProblem problem;
    private final Allowance allowance;
    private final int[] lives;
    private double left;

    private OldestFirst(BudgetProblem problem) {
        this.problem = problem;
        allowance = problem.allowance();
        lives = problem.cash().stream().mapToInt(EconomicLife::dueAge).toArray();
    }

    /** {@code cash} has one entry a class, known as far as the strategy's horizon. */
    public static Plan plan(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        return plan(new BudgetProblem(scenario, cash, strategy.budget(), scenario.horizonOf(strategy)));
    }

    static Plan plan(BudgetProblem problem) {
        return new OldestFirst(problem).run();
    }

    private Plan run() {
        FleetRun run = new FleetRun(problem);
        for (int period = 1; period <= problem.horizon(); period++) {
            int window = allowance.windowOf(period);
            if (period == allowance.firstPeriod(window)) {
                left = allowance.amount(window) + (allowance.carriesOver() ? Math.max(0, left) : 0);
            }
            run = run.after(choose(period, run.groups()));
        }
        return run.plan();
    }

    private int[] choose(int period, List<FleetRun.Group> groups) {
        int[] units = new int[groups.size()];
        List<Integer> due = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            FleetRun.Group group = groups.get(i);
            if (!problem.mayKeep(group.cash(), period, group.age())) {
                units[i] = group.count();
                left -= units[i] * allowance.charge(group.cash(), period, group.age());
            } else if (group.age() >= lives[group.classIndex()]) {
                due.add(i);
            }
        }
        due.sort(Comparator.comparingDouble(
                i -> -(double) groups.get(i).age() / lives[groups.get(i).classIndex()]));
        for (int i : due) {
            FleetRun.Group group = groups.get(i);
            double charge = allowance.charge(group.cash(), period, group.age());
            units[i] = affordable(group.count(), charge, group.cash().price(period));
            left -= units[i] * charge;
        }
        return units;
    }

    private int affordable(int count, double charge, double price) {
        if (Tolerance.exceeds(charge, left, price)) {
            return 0;
        }
        if (charge <= 0) {
            return count;
        }
        int units = (int) Math.max(0, Math.min(count, Math.floor(left / charge)));
        return units < count && !Tolerance.exceeds(charge, left - units * charge, price) ? units + 1 : units;
    }
}
