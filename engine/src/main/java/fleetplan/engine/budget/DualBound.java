package fleetplan.engine.budget;

import java.util.List;

/**
 * What the Lagrangian dual proves.
 *
 * @param value no plan within the limits is worth more; minus infinity where there is no such plan
 * @param multipliers behind the value, by row
 * @param further the inequalities that are priced besides
 */
@SuppressWarnings("ArrayRecordComponent")
record DualBound(double value, double[] multipliers, List<Inequality.Priced> further) {
    DualBound(double value, double[] multipliers) {
        this(value, multipliers, List.of());
    }

    Pricing pricing(BudgetProblem problem) {
        return Pricing.exact(problem, multipliers, further);
    }

    boolean provesInfeasible() {
        return value == Double.NEGATIVE_INFINITY;
    }
}
