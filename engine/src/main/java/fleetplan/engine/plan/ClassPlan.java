package fleetplan.engine.plan;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.MovesByAge;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What one class's positions do in each period of a horizon. */
public record ClassPlan(@Internal Moves moves) {
    @Internal
    public ClassPlan {}

    /** Replaces these units, by true age, in each period in turn. */
    public ClassPlan(List<AgeCounts> replaced) {
        this(new Moves(replaced.stream()
                .map(each -> MovesByAge.replacing(each.cohorts()))
                .toList()));
    }

    /** Decides, going forward, how many of an age group are replaced. */
    @FunctionalInterface
    public interface Policy {
        int replace(int period, int age, int count);
    }

    /** Runs a starting fleet forward under a policy, which is asked oldest group first within a period. */
    public static ClassPlan following(AgeCounts start, int horizon, Policy policy) {
        List<AgeCounts> replaced = new ArrayList<>();
        AgeCounts fleet = start;
        for (int period = 1; period <= horizon; period++) {
            int now = period;
            AgeCounts leaving = fleet.select((age, count) -> policy.replace(now, age, count));
            replaced.add(leaving);
            fleet = fleet.afterPeriod(leaving);
        }
        return new ClassPlan(replaced);
    }

    public static ClassPlan following(AgeCounts start, BellmanTable table) {
        return new ClassPlan(table.run(start.cohorts()).moves());
    }

    public int horizon() {
        return moves.horizon();
    }

    /** The units that are replaced, by true age, in each period. */
    public List<AgeCounts> replaced() {
        return IntStream.rangeClosed(1, horizon()).mapToObj(this::replacedIn).toList();
    }

    public AgeCounts replacedIn(int period) {
        return new AgeCounts(moves.byAge(period, Action.REPLACE));
    }

    /** The same plan, cut off after some periods. */
    public ClassPlan firstPeriods(int periods) {
        return new ClassPlan(moves.firstPeriods(periods));
    }
}
