package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;

/** Looks for the whole-unit plan with the highest objective that never spends past a budget. */
public final class BudgetPlanner {
    private static final double SEARCH_SHARE = 0.7;

    private final BudgetProblem problem;

    /** {@code cash} has one entry a class, known as far as the strategy's horizon. */
    public BudgetPlanner(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        problem = BudgetProblem.of(scenario, cash, strategy);
    }

    public BudgetReport plan(Progress progress) {
        // A proof that nothing fits comes early, and leaves most of the work to the least budget.
        DoubleAccumulator searched = new DoubleAccumulator(Math::max, 0);
        Search.Finding finding = Search.best(problem, share -> {
            searched.accumulate(SEARCH_SHARE * share);
            progress.reached(searched.get());
        });
        Candidate best = finding.best();
        return best == null
                ? new BudgetReport.NoPlan(finding.isProved(), leastBudget(progress.stage(searched.get(), 1)))
                : new BudgetReport.Planned(
                        Plan.of(best.plan()), finding.isProved(), finding.bound(), finding.multipliers());
    }

    /** The smallest flat amount, on the strategy's terms, for which a plan is found. */
    public double leastBudget(Progress progress) {
        return LeastBudget.of(problem, progress);
    }

    /** The flat amount, on the strategy's terms, that pays for the best plan with no limit. More cannot help. */
    public double ampleBudget() {
        return problem.constraints().flatAmountFor(problem.unlimited().usage());
    }
}
