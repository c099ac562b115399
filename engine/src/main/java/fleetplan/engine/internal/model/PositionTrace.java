package fleetplan.engine.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Says which {@link Positions} make each move of a plan. Each cohort is a queue, and a move takes from its front. It
 * starts in the order of the scenario's rows. Positions that keep their unit stay ahead of those that arrive by a move,
 * and those come oldest unit first. Periods are traced as they are asked for, so memory does not grow with the plan.
 */
public final class PositionTrace {
    private final Trajectory trajectory;
    private List<Deque<Positions.Range>> queues = new ArrayList<>();
    private int period;

    /** The trajectory starts from the class's own fleet. */
    public PositionTrace(Trajectory trajectory) {
        this.trajectory = trajectory;
        Cohorts start = trajectory.start();
        for (int cohort = 0, first = 0; cohort < start.size(); first += start.count(cohort++)) {
            queues.add(new ArrayDeque<>(List.of(new Positions.Range(first, first + start.count(cohort), 0))));
        }
    }

    /** The moves of period 1, then of period 2 and so on, each time oldest unit first. */
    public List<PositionMove> nextPeriod() {
        return advance(false);
    }

    /** As {@link #nextPeriod}, and then the positions that stay as they are, as if that were a move. */
    public List<PositionMove> nextPeriodWithKeeping() {
        return advance(true);
    }

    private List<PositionMove> advance(boolean withKeeping) {
        period++;
        Cohorts fleet = trajectory.fleet(period);
        List<PositionMove> traced = new ArrayList<>();
        for (CohortMove move : trajectory.step(period).moves()) {
            Choice choice = choice(move.state(), move.choice());
            List<Positions.Range> taken = take(queues.get(fleet.indexOf(move.state())), move.count());
            traced.add(new PositionMove(period, move, choice, taken));
        }
        Collections.reverse(traced);
        traced.sort(Comparator.comparingInt(each -> -each.move().age()));
        List<PositionMove> kept = withKeeping ? kept(fleet) : List.of();
        queues = requeued(fleet, traced);
        traced.addAll(kept);
        return traced;
    }

    private List<PositionMove> kept(Cohorts fleet) {
        List<PositionMove> kept = new ArrayList<>();
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            List<Positions.Range> positions = List.copyOf(queues.get(cohort));
            int count = positions.stream().mapToInt(Positions.Range::size).sum();
            CohortMove keeping = CohortMove.of(trajectory.model(), period, fleet.state(cohort), Choices.KEEP, count);
            kept.add(new PositionMove(period, keeping, choice(fleet.state(cohort), Choices.KEEP), positions));
        }
        return kept;
    }

    private List<Deque<Positions.Range>> requeued(Cohorts fleet, List<PositionMove> traced) {
        Cohorts next = trajectory.fleet(period + 1);
        List<Deque<Positions.Range>> later = new ArrayList<>(Collections.nCopies(next.size(), new ArrayDeque<>(0)));
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            if (!queues.get(cohort).isEmpty()) {
                append(
                        later,
                        next.indexOf(choice(fleet.state(cohort), Choices.KEEP).next()),
                        queues.get(cohort));
            }
        }
        for (PositionMove each : traced) {
            int replacements = each.move().action() == Action.REPLACE ? 1 : 0;
            Deque<Positions.Range> arriving = new ArrayDeque<>(each.positions().size());
            for (Positions.Range range : each.positions()) {
                arriving.add(new Positions.Range(range.from(), range.to(), range.generation() + replacements));
            }
            append(later, next.indexOf(each.choice().next()), arriving);
        }
        return later;
    }

    private static void append(List<Deque<Positions.Range>> queues, int cohort, Deque<Positions.Range> arriving) {
        if (queues.get(cohort).isEmpty()) {
            queues.set(cohort, arriving);
        } else {
            queues.get(cohort).addAll(arriving);
        }
    }

    private Choice choice(int state, int index) {
        return trajectory.model().choice(period, state, index, true);
    }

    private static List<Positions.Range> take(Deque<Positions.Range> queue, int count) {
        List<Positions.Range> taken = new ArrayList<>();
        int wanted = count;
        while (wanted > 0) {
            Positions.Range range = queue.removeFirst();
            int cut = range.from() + Math.min(wanted, range.size());
            if (cut < range.to()) {
                queue.addFirst(new Positions.Range(cut, range.to(), range.generation()));
            }
            taken.add(new Positions.Range(range.from(), cut, range.generation()));
            wanted -= cut - range.from();
        }
        return taken;
    }
}
