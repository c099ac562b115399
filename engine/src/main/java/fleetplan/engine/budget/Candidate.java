package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Moves;
import java.util.Arrays;
import java.util.List;

/** A plan, replayed against the limits. */
final class Candidate {
    private final List<Moves> plan;
    private final double value;
    private final double[] usage;
    private final double violation;

    Candidate(List<Moves> plan, double value, double[] usage, Constraints constraints) {
        this.plan = plan;
        this.value = value;
        this.usage = usage;
        violation = Arrays.stream(constraints.excess(usage)).sum();
    }

    /** Against other amounts for the same rows. */
    Candidate under(Constraints constraints) {
        return new Candidate(plan, value, usage, constraints);
    }

    /** By class. */
    List<Moves> plan() {
        return plan;
    }

    /** Its objective. */
    double value() {
        return value;
    }

    /** By row. */
    double[] usage() {
        return usage.clone();
    }

    /** By how much it passes the bounds, all added up. */
    double violation() {
        return violation;
    }

    boolean fits() {
        return violation == 0;
    }

    /** The one with the smaller violation, or else the higher value, or else this one. */
    Candidate orBetter(Candidate other) {
        boolean better = other.violation < violation || (other.violation == violation && other.value > value);
        return better ? other : this;
    }
}
