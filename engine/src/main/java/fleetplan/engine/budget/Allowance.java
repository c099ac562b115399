package fleetplan.engine.budget;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A budget laid over a horizon. A <i>window</i> is the run of periods that one amount covers: a step, or twelve months.
 * Windows count from 0 and periods from 1. A last, part year has a whole year's amount.
 */
public final class Allowance {
    private final Limit limit;
    private final Constraints constraints;

    private Allowance(Limit limit, int horizon) {
        this.limit = limit;
        constraints = new Constraints(List.of(limit), horizon);
    }

    public static Allowance of(Scenario scenario, Strategy.Budgeted strategy) {
        int horizon = scenario.horizonOf(strategy);
        return new Allowance(Limit.of(scenario, strategy.budget(), horizon), horizon);
    }

    public int windows() {
        return constraints.rows();
    }

    /** Whether each window is a single period. */
    public boolean isByPeriod() {
        return limit.windowLength() == 1;
    }

    public int windowOf(int period) {
        return constraints.row(Constraints.BUDGET, period);
    }

    public int firstPeriod(int window) {
        return limit.firstPeriod(window);
    }

    public int lastPeriod(int window) {
        return limit.lastPeriod(window, constraints.horizon());
    }

    /** The money granted for a window, without what is carried into it. */
    public double amount(int window) {
        return constraints.amount(window);
    }

    /** A period's part of its window's amount, were that spread evenly. */
    public double evenShare(int period) {
        return amount(windowOf(period)) / limit.windowLength();
    }

    /** What a plan is charged in each window. */
    public double[] spending(Projection projection) {
        return constraints.usage(
                projection.classes().stream().map(ClassProjection::trajectory).toList());
    }

    /** The first window in which a plan spends more than it has. */
    public OptionalInt firstOverspent(Projection projection) {
        double[] excess = constraints.excess(spending(projection));
        return IntStream.range(0, excess.length)
                .filter(window -> excess[window] > 0)
                .findFirst();
    }
}
