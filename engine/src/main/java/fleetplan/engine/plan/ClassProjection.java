package fleetplan.engine.plan;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EndValue;
import java.util.ArrayList;
import java.util.List;

/** One class run forward under a plan. Nothing else turns a plan into fleet tables and money. */
public final class ClassProjection {
    private final UnitCash cash;
    private final ClassPlan plan;
    private final List<AgeCounts> fleets = new ArrayList<>();
    private final double[] operating;
    private final double[] investment;

    /** Throws {@link IllegalArgumentException} if the plan replaces units that are not there. */
    public ClassProjection(UnitCash cash, AgeCounts start, ClassPlan plan) {
        this.cash = cash;
        this.plan = plan;
        operating = new double[plan.horizon()];
        investment = new double[plan.horizon()];
        fleets.add(start);
        for (int period = 1; period <= plan.horizon(); period++) {
            run(period);
        }
    }

    private void run(int period) {
        AgeCounts replaced = plan.replacedIn(period);
        AgeCounts next = fleet(period).afterPeriod(replaced);
        fleets.add(next);
        // Whatever is one step old next period ran as new in this one.
        operating[period - 1] = next.sum(age -> cash.operating(period, age - 1));
        investment[period - 1] = replaced.sum(age -> cash.investment(period, age));
    }

    public UnitCash cash() {
        return cash;
    }

    public ClassPlan plan() {
        return plan;
    }

    /** K_k, before that period's decisions, for periods 1 to the horizon + 1. */
    public AgeCounts fleet(int period) {
        return fleets.get(period - 1);
    }

    public AgeCounts replaced(int period) {
        return plan.replacedIn(period);
    }

    public double operating(int period) {
        return operating[period - 1];
    }

    /** Prices paid less resale received. */
    public double investment(int period) {
        return investment[period - 1];
    }

    /** The operating result less investment, undiscounted. */
    public double profit(int period) {
        return operating(period) - investment(period);
    }

    /** What the period's replacements take out of a budget. */
    public double charge(Budget.Basis basis, int period) {
        return replaced(period).sum(age -> cash.charge(basis, period, age));
    }

    /** A period's operating result less its investment, valued at the period's start. */
    public double cashFlow(int period) {
        return cash.operatingWeight() * operating(period) - investment(period);
    }

    /** What the fleet would sell for at the start of a period. */
    public double resaleValue(int period) {
        return fleet(period).sum(age -> cash.resale(period, age));
    }

    /** The first periods' cash flows, discounted to the start of period 1. */
    public double presentValue(int periods) {
        double value = 0;
        for (int period = periods; period >= 1; period--) {
            value = cashFlow(period) + cash.discount() * value;
        }
        return value;
    }

    /** The discounted value of the whole horizon, end value included. */
    public double objective(EndValue endValue) {
        int horizon = plan.horizon();
        double end = fleet(horizon + 1).sum(age -> cash.endValue(horizon, age, endValue));
        return presentValue(horizon) + StrictMath.pow(cash.discount(), horizon) * end;
    }

    /** The present value of the reported periods plus the closing fleet, valued by the long-run table. */
    public double longRunValue(int periods, LongRunTable longRun) {
        return presentValue(periods)
                + StrictMath.pow(cash.discount(), periods) * fleet(periods + 1).sum(longRun::closing);
    }

    /** What the reported periods give up against the best long-run course; exactly 0 where that is only rounding. */
    public double longRunLoss(int periods, LongRunTable longRun) {
        double best = fleet(1).sum(longRun::opening);
        double reached = longRunValue(periods, longRun);
        return Math.abs(best - reached) <= 1e-13 * Math.abs(best) ? 0 : best - reached;
    }
}
