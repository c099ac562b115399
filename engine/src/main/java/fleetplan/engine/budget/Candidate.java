package fleetplan.engine.budget;

import fleetplan.engine.plan.Plan;

/**
 * A plan, replayed against a budget.
 *
 * @param value its objective
 * @param overspend by how much it passes the limits, all added up
 * @param flatAmount the smallest flat budget that it would fit
 */
record Candidate(Plan plan, double value, double overspend, double flatAmount) {
    boolean fits() {
        return overspend == 0;
    }

    /** The one that overspends less, or else is worth more, or else this one. */
    Candidate orBetter(Candidate other) {
        boolean better = other.overspend < overspend || (other.overspend == overspend && other.value > value);
        return better ? other : this;
    }
}
