package fleetplan.engine.schedule;

import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Trajectory;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up a schedule's periods. */
final class Totals {
    private final int period;
    private long units;
    private long overdue;
    private double price;
    private double resale;
    private double netCost;
    private double overdueCost;

    private Totals(int period) {
        this.period = period;
    }

    static List<PeriodTotals> of(List<Roster> rosters, int firstPeriod, int lastPeriod) {
        List<Totals> periods =
                IntStream.rangeClosed(1, lastPeriod).mapToObj(Totals::new).toList();
        for (Roster roster : rosters) {
            if (roster.scope().group() == null) {
                periods.stream().skip(firstPeriod - 1L).forEach(each -> each.addClass(roster));
            } else if (!roster.isEmpty()) {
                PositionTrace trace = new PositionTrace(roster.projection().trajectory());
                periods.forEach(each -> trace.nextPeriodWithKeeping().forEach(move -> each.add(roster, move)));
            }
        }
        return periods.stream()
                .skip(firstPeriod - 1L)
                .map(each -> new PeriodTotals(
                        each.period, each.units, each.price, each.resale, each.netCost, each.overdue, each.overdueCost))
                .toList();
    }

    /** A whole class needs no tracing. */
    private void addClass(Roster roster) {
        Trajectory trajectory = roster.projection().trajectory();
        ForwardPass.Step step = trajectory.step(period);
        units += roster.projection().replaced(period).units();
        price += step.paid();
        resale += step.sold();
        netCost += step.investment();
        Cohorts fleet = trajectory.fleet(period);
        int[] moved = new int[fleet.size()];
        step.moves().forEach(move -> moved[fleet.indexOf(move.state())] += move.count());
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            addKept(roster, fleet.state(cohort), fleet.count(cohort) - moved[cohort]);
        }
    }

    private void add(Roster roster, PositionMove traced) {
        int count = traced.positions().stream().mapToInt(roster::units).sum();
        units += traced.move().action() == Action.REPLACE ? count : 0;
        price += count * traced.choice().paid();
        resale += count * traced.choice().sold();
        netCost += count * traced.choice().investment();
        if (traced.move().action() == Action.KEEP) {
            addKept(roster, traced.move().state(), count);
        }
    }

    private void addKept(Roster roster, int state, int count) {
        ClassModel model = roster.projection().cash().model();
        if (count > 0 && Overdue.isDue(model, period, state)) {
            overdue += count;
            overdueCost += count * Overdue.cost(model, period, state);
        }
    }
}
