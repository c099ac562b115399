package fleetplan.engine.budget;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
     * @param emissionPrices under a limit on emissions, the same for each period and an extra tonne
     */
    record Planned(
            Plan plan,
            boolean isOptimal,
            double bound,
            List<Double> shadowPrices,
            @Internal List<Double> emissionPrices)
            implements BudgetReport {
        @Internal
        public Planned {
            shadowPrices = List.copyOf(shadowPrices);
            emissionPrices = List.copyOf(emissionPrices);
        }

        public Planned(Plan plan, boolean isOptimal, double bound, List<Double> shadowPrices) {
            this(plan, isOptimal, bound, shadowPrices, List.of());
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
     * @param leastBudget the smallest flat amount, on the same terms and without growth, for which one is found; not a
     *     number where a limit on emissions is out of reach at any budget
     * @param shortfall null unless the budget can be met and a limit on emissions then cannot
     */
    record NoPlan(
            boolean isProved,
            double leastBudget,
            @Internal @Nullable EmissionShortfall shortfall) implements BudgetReport {
        @Internal
        public NoPlan {}

        public NoPlan(boolean isProved, double leastBudget) {
            this(isProved, leastBudget, null);
        }

        @Override
        public Status status() {
            return isProved ? Status.INFEASIBLE : Status.UNKNOWN;
        }
    }
}
