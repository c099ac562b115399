package fleetplan.engine.schedule;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows one class's places through a plan, period by period. */
final class ClassWalk {
    private final ClassProjection projection;
    private final Roster roster;

    /** Queues of places by the period in which their units were new, which stays the same while ages change. */
    private final Map<Integer, Deque<Lot>> byPeriodNew = new HashMap<>();

    ClassWalk(ClassProjection projection, Roster roster) {
        this.projection = projection;
        this.roster = roster;
        roster.lotByAge().forEach((age, lot) -> queue(1 - age).add(lot));
    }

    /** The period's replacements, oldest first. Periods must be asked for in turn from 1. */
    List<Batch> advanceTo(int period) {
        AgeCounts replaced = projection.replaced(period);
        List<Batch> batches = new ArrayList<>();
        for (int group = replaced.groups() - 1; group >= 0; group--) {
            int age = replaced.age(group);
            batches.add(new Batch(projection.cash(), roster, period, age, take(period - age, replaced.count(group))));
        }
        for (Batch batch : batches) {
            batch.lots().forEach(lot -> queue(period).add(new Lot(lot.from(), lot.to(), lot.generation() + 1)));
        }
        return batches;
    }

    private List<Lot> take(int periodNew, int count) {
        Deque<Lot> queue = queue(periodNew);
        List<Lot> taken = new ArrayList<>();
        int wanted = count;
        while (wanted > 0) {
            Lot lot = queue.removeFirst();
            int cut = lot.from() + Math.min(wanted, lot.size());
            if (cut < lot.to()) {
                queue.addFirst(new Lot(cut, lot.to(), lot.generation()));
            }
            taken.add(new Lot(lot.from(), cut, lot.generation()));
            wanted -= cut - lot.from();
        }
        if (queue.isEmpty()) {
            byPeriodNew.remove(periodNew);
        }
        return taken;
    }

    private Deque<Lot> queue(int periodNew) {
        return byPeriodNew.computeIfAbsent(periodNew, key -> new ArrayDeque<>(2));
    }
}
