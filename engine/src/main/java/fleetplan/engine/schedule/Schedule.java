package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.PositionTrace;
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
    private final List<Roster> rosters;
    private final int firstPeriod;
    private final int lastPeriod;

    private Schedule(List<Roster> rosters, int firstPeriod, int lastPeriod) {
        this.rosters = rosters;
        this.firstPeriod = firstPeriod;
        this.lastPeriod = lastPeriod;
    }

    /** The schedule of some or all of a projection's classes, from period 1 to a period within its horizon. */
    public static Schedule of(List<ClassProjection> classes, int periods) {
        return of(classes, periods, Roster.Scope.WHOLE);
    }

    /** One department's part of it. The empty name stands for the rows that have none. */
    @Internal
    public static Schedule ofGroup(List<ClassProjection> classes, int periods, String group) {
        return of(classes, periods, new Roster.Scope(group, false));
    }

    /** A class's schedule in which every row has lines of its own. */
    @Internal
    public static Schedule byRow(ClassProjection projection, int periods) {
        return of(List.of(projection), periods, new Roster.Scope(null, true));
    }

    private static Schedule of(List<ClassProjection> classes, int periods, Roster.Scope scope) {
        return new Schedule(
                classes.stream().map(each -> new Roster(each, scope)).toList(), 1, periods);
    }

    /** The part of this schedule from one period to another, both included. */
    public Schedule between(int first, int last) {
        return new Schedule(rosters, Math.max(firstPeriod, first), Math.min(lastPeriod, last));
    }

    public long lineCount() {
        return batches().mapToLong(Batch::lineCount).sum();
    }

    public Stream<Replacement> lines() {
        return explainedLines().map(ScheduleLine::replacement);
    }

    /** At most {@code limit} lines, after skipping some; the skipped lines are counted but never made. */
    public List<Replacement> lines(long skip, int limit) {
        return explainedLines(skip, limit).stream()
                .map(ScheduleLine::replacement)
                .toList();
    }

    @Internal
    public Stream<ScheduleLine> explainedLines() {
        return batches().flatMap(batch -> batch.lines().stream());
    }

    @Internal
    public List<ScheduleLine> explainedLines(long skip, int limit) {
        List<ScheduleLine> page = new ArrayList<>();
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
        return Totals.of(rosters, firstPeriod, lastPeriod);
    }

    private Stream<Batch> batches() {
        List<Roster> covered =
                rosters.stream().filter(roster -> !roster.isEmpty()).toList();
        List<PositionTrace> traces = covered.stream()
                .map(roster -> new PositionTrace(roster.projection().trajectory()))
                .toList();
        return Stream.iterate(1, period -> period <= lastPeriod, period -> period + 1)
                .flatMap(period -> IntStream.range(0, traces.size())
                        .boxed()
                        .flatMap(i -> traces.get(i).nextPeriod().stream().map(move -> new Batch(covered.get(i), move))))
                .filter(batch -> batch.traced().period() >= firstPeriod);
    }
}
