package fleetplan.engine.schedule;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.plan.ClassProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which units a plan replaces, by period, then class, then age from the oldest. Of one age, earlier rows go first.
 * Lines are made as they are read and none is kept, so a schedule of any length takes little memory.
 */
public final class Schedule {
    private final List<ClassProjection> classes;
    private final List<Roster> rosters;
    private final int firstPeriod;
    private final int lastPeriod;

    private Schedule(List<ClassProjection> classes, List<Roster> rosters, int firstPeriod, int lastPeriod) {
        this.classes = classes;
        this.rosters = rosters;
        this.firstPeriod = firstPeriod;
        this.lastPeriod = lastPeriod;
    }

    /** The schedule of some or all of a projection's classes, from period 1 to a period within its horizon. */
    public static Schedule of(List<ClassProjection> classes, int periods) {
        List<Roster> rosters =
                classes.stream().map(each -> new Roster(each.cash().model())).toList();
        return new Schedule(List.copyOf(classes), rosters, 1, periods);
    }

    /** The part of this schedule from one period to another, both included. */
    public Schedule between(int first, int last) {
        return new Schedule(classes, rosters, Math.max(firstPeriod, first), Math.min(lastPeriod, last));
    }

    public long lineCount() {
        return batches().mapToLong(Batch::lineCount).sum();
    }

    public Stream<Replacement> lines() {
        return batches().flatMap(batch -> batch.lines().stream());
    }

    /** At most {@code limit} lines, after skipping some; the skipped lines are counted but never made. */
    public List<Replacement> lines(long skip, int limit) {
        List<Replacement> page = new ArrayList<>();
        long toSkip = skip;
        for (var batches = batches().iterator(); page.size() < limit && batches.hasNext(); ) {
            Batch batch = batches.next();
            int count = batch.lineCount();
            if (toSkip < count) {
                page.addAll(batch.lines().subList((int) toSkip, (int) Math.min(count, toSkip + limit - page.size())));
            }
            toSkip = Math.max(0, toSkip - count);
        }
        return page;
    }

    /** One entry for each period, also those in which nothing is replaced. */
    public List<PeriodTotals> totals() {
        int[] dueAges = classes.stream()
                .mapToInt(each -> EconomicLife.dueAge(each.cash()))
                .toArray();
        return IntStream.rangeClosed(firstPeriod, lastPeriod)
                .mapToObj(period -> totals(period, dueAges))
                .toList();
    }

    private PeriodTotals totals(int period, int[] dueAges) {
        long units = 0;
        long overdue = 0;
        double price = 0;
        double resale = 0;
        double netCost = 0;
        double overdueCost = 0;
        for (int i = 0; i < classes.size(); i++) {
            Trajectory trajectory = classes.get(i).trajectory();
            ForwardPass.Step step = trajectory.step(period);
            Cohorts late = overdue(trajectory, period, dueAges[i]);
            units += classes.get(i).replaced(period).units();
            price += step.paid();
            resale += step.sold();
            netCost += step.investment();
            overdue += late.units();
            overdueCost += late.sum(state -> trajectory
                    .model()
                    .choice(period, state, ClassModel.REPLACE, true)
                    .investment());
        }
        return new PeriodTotals(period, units, price, resale, netCost, overdue, overdueCost);
    }

    /** The positions whose units are due and yet are kept through a period. */
    private static Cohorts overdue(Trajectory trajectory, int period, int life) {
        Cohorts fleet = trajectory.fleet(period);
        int[] moved = new int[fleet.size()];
        trajectory.step(period).moves().forEach(move -> moved[fleet.indexOf(move.state())] += move.count());
        Cohorts.Builder overdue = new Cohorts.Builder();
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            if (trajectory.model().lifeUsed(period, fleet.state(cohort), life) >= 1) {
                overdue.add(fleet.state(cohort), fleet.count(cohort) - moved[cohort]);
            }
        }
        return overdue.build();
    }

    private Stream<Batch> batches() {
        List<PositionTrace> traces = classes.stream()
                .map(each -> new PositionTrace(each.trajectory()))
                .toList();
        return Stream.iterate(1, period -> period <= lastPeriod, period -> period + 1)
                .flatMap(period -> IntStream.range(0, traces.size())
                        .boxed()
                        .flatMap(i -> traces.get(i).nextPeriod().stream().map(move -> new Batch(rosters.get(i), move))))
                .filter(batch -> batch.traced().period() >= firstPeriod);
    }
}
