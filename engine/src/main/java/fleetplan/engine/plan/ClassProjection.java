package fleetplan.engine.plan;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.MovesByAge;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EndValue;

/** One class run forward under a plan: its fleet tables and money. */
public final class ClassProjection {
    private final UnitCash cash;
    private final Trajectory trajectory;
    private final ClassPlan plan;

    /** Throws {@link IllegalArgumentException} if the plan replaces units that are not there. */
    public ClassProjection(UnitCash cash, AgeCounts start, ClassPlan plan) {
        this(
                cash,
                new ForwardPass(cash.model())
                        .run(
                                start.cohorts().by(cash.model()::typical),
                                plan.horizon(),
                                MovesByAge.on(cash.model(), plan.moves())));
    }

    private ClassProjection(UnitCash cash, Trajectory trajectory) {
        this.cash = cash;
        this.trajectory = trajectory;
        plan = new ClassPlan(trajectory.moves());
    }

    /** The class's own starting fleet under a policy. */
    @Internal
    public static ClassProjection of(UnitCash cash, int horizon, Policy policy) {
        return new ClassProjection(cash, Trajectory.of(cash.model(), horizon, policy));
    }

    /** A view of a forward pass on the class's own model. */
    @Internal
    public static ClassProjection of(UnitCash cash, Trajectory trajectory) {
        return new ClassProjection(cash, trajectory);
    }

    /** The same moves in the first periods, on other cash flows. */
    @Internal
    public ClassProjection repriced(UnitCash otherCash, int periods) {
        return new ClassProjection(
                otherCash, new ForwardPass(otherCash.model()).run(trajectory.start(), periods, plan.moves()));
    }

    /** The forward pass that this is a view of. */
    @Internal
    public Trajectory trajectory() {
        return trajectory;
    }

    public UnitCash cash() {
        return cash;
    }

    public ClassPlan plan() {
        return plan;
    }

    /** K_k, before that period's decisions, for periods 1 to the horizon + 1. */
    public AgeCounts fleet(int period) {
        return new AgeCounts(trajectory.fleet(period).by(state -> cash.model().age(period, state)));
    }

    public AgeCounts replaced(int period) {
        return plan.replacedIn(period);
    }

    public double operating(int period) {
        return trajectory.step(period).operating();
    }

    /** Prices paid less resale received. */
    public double investment(int period) {
        return charge(Budget.Basis.NET, period);
    }

    /** The operating result less investment, undiscounted. */
    public double profit(int period) {
        return operating(period) - investment(period);
    }

    /** What the period's replacements take out of a budget. */
    public double charge(Budget.Basis basis, int period) {
        return trajectory.step(period).used(Resource.chargedTo(basis));
    }

    /** A period's operating result less its investment, valued at the period's start. */
    public double cashFlow(int period) {
        return trajectory.cashFlow(period);
    }

    /** What the fleet would sell for at the start of a period. */
    public double resaleValue(int period) {
        return trajectory.fleet(period).sum(state -> cash.model().resale(period, state));
    }

    /** The first periods' cash flows, discounted to the start of period 1. */
    public double presentValue(int periods) {
        return trajectory.presentValue(periods);
    }

    /** The discounted value of the whole horizon, end value included. */
    public double objective(EndValue endValue) {
        return trajectory.objective(endValue);
    }

    /** The present value of the reported periods plus the closing fleet, valued by the long-run table. */
    public double longRunValue(int periods, LongRunTable longRun) {
        return trajectory.presentValue(periods, longRun.closingValue(trajectory.fleet(periods + 1)));
    }

    /** What the reported periods give up against the best long-run course; exactly 0 where that is only rounding. */
    public double longRunLoss(int periods, LongRunTable longRun) {
        double best = longRun.openingValue(trajectory.start());
        double reached = longRunValue(periods, longRun);
        return Math.abs(best - reached) <= 1e-13 * Math.abs(best) ? 0 : best - reached;
    }
}
