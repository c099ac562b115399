package fleetplan.engine.internal.nextyear;

import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plan against what a later register shows. Units that were to be kept, and were, are left out.
 *
 * @param periods how many of the plan's periods have passed
 * @param overhauls how many were planned in them, which a register cannot confirm
 */
public record PlanReview(int periods, List<Variance> variances, long overhauls) {
    public PlanReview {
        variances = List.copyOf(variances);
    }

    /** {@code actual} holds the register's units, at a start so many {@code periods} after that of {@code planned}. */
    public static PlanReview of(Scenario planned, Projection plan, Scenario actual, int periods) {
        return new Reconciliation(planned, plan, actual, periods).review();
    }

    public Stream<Variance> of(Variance.Kind kind) {
        return variances.stream().filter(each -> each.kind() == kind);
    }

    public long units(Variance.Kind kind) {
        return of(kind).mapToLong(Variance::count).sum();
    }

    /** Of a kind, those that the plan had a change for in the periods that have passed. */
    public long unitsDue(Variance.Kind kind) {
        return of(kind).filter(this::wasDue).mapToLong(Variance::count).sum();
    }

    public long unitsDue() {
        return variances.stream()
                .filter(this::wasDue)
                .mapToLong(Variance::count)
                .sum();
    }

    /** Of a kind, what the plan set aside in the periods that have passed. */
    public double costDue(Variance.Kind kind) {
        return of(kind).filter(this::wasDue).mapToDouble(Variance::plannedCost).sum();
    }

    private boolean wasDue(Variance variance) {
        return variance.planned() != null && variance.planned().period() <= periods;
    }
}
