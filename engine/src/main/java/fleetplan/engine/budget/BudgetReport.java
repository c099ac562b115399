package fleetplan.engine.budget;

import fleetplan.engine.plan.Plan;
import java.util.List;

/** How the search for the best plan within a budget ended. */
public sealed interface BudgetReport {
    Status status();

    /** What is known about the best plan. {@code OPTIMAL} and {@code INFEASIBLE} are proved. */
    enum Status {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    /**
     * A whole-unit plan within the budget.
     *
     * @param bound no plan within the budget has a higher objective
     * @param shadowPrices for each window of the budget, an estimate of the objective gained per extra unit of money
     */
    record Planned(Plan plan, boolean isOptimal, double bound, List<Double> shadowPrices) implements BudgetReport {
        public Planned {
            shadowPrices = List.copyOf(shadowPrices);
        }

        @Override
        public Status status() {
            return isOptimal ? Status.OPTIMAL : Status.FEASIBLE;
        }
    }

    /**
     * No plan was found.
     *
     * @param isProved whether none exists
     * @param leastBudget the smallest flat amount, on the same terms and without growth, for which one is found
     */
    record NoPlan(boolean isProved, double leastBudget) implements BudgetReport {
        @Override
        public Status status() {
            return isProved ? Status.INFEASIBLE : Status.UNKNOWN;
        }
    }
}
