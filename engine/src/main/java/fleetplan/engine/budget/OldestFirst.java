package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.PositionModel;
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
    private final Limit budget;
    private double left;

    private record Due(int cohort, int choice, double lifeUsed) {}

    private OldestFirst(BudgetProblem problem) {
        this.problem = problem;
        budget = problem.constraints().limits().get(Constraints.BUDGET);
    }

    /** {@code cash} has one entry a class, known as far as the strategy's horizon. */
    public static Plan plan(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        return Plan.of(plan(BudgetProblem.of(scenario, cash, strategy)));
    }

    static List<Moves> plan(BudgetProblem problem) {
        return new OldestFirst(problem).run();
    }

    private List<Moves> run() {
        Constraints constraints = problem.constraints();
        FleetRun run = new FleetRun(problem);
        for (int period = 1; period <= problem.periods(); period++) {
            int row = constraints.row(Constraints.BUDGET, period);
            if (period == constraints.firstPeriod(row)) {
                left = constraints.amount(row) + (budget.carriesOver() ? Math.max(0, left) : 0);
            }
            List<FleetRun.Cohort> cohorts = run.cohorts();
            run = run.after(cohorts, choose(period, cohorts));
        }
        return run.plan();
    }

    private int[][] choose(int period, List<FleetRun.Cohort> cohorts) {
        int[][] units = new int[cohorts.size()][];
        List<Due> due = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            FleetRun.Cohort cohort = cohorts.get(i);
            Choices choices = cohort.choices();
            int choice = choices.keepingOrReplacing();
            units[i] = new int[choices.size()];
            units[i][choice] = cohort.count();
            left -= cohort.count() * budget.resource().usedBy(choices.get(choice));
            double lifeUsed = model(cohort).lifeUsed(period, cohort.state());
            if (choice == Choices.KEEP && lifeUsed >= 1 && choices.replacing() != Choices.KEEP) {
                due.add(new Due(i, choices.replacing(), lifeUsed));
            }
        }
        due.sort(Comparator.comparingDouble(Due::lifeUsed).reversed());
        for (Due each : due) {
            FleetRun.Cohort cohort = cohorts.get(each.cohort);
            double charge = budget.resource().usedBy(cohort.choices().get(each.choice));
            int bought = affordable(cohort.count(), charge, model(cohort).price(period));
            units[each.cohort][Choices.KEEP] -= bought;
            units[each.cohort][each.choice] = bought;
            left -= bought * charge;
        }
        return units;
    }

    private PositionModel model(FleetRun.Cohort cohort) {
        return problem.models().get(cohort.classIndex());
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
