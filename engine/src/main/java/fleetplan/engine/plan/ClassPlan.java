package fleetplan.engine.plan;

import fleetplan.engine.bellman.BellmanTable;
import java.util.ArrayList;
import java.util.List;

/** The units of one class that are replaced, by true age, in each period of a horizon. */
public record ClassPlan(List<AgeCounts> replaced) {
    public ClassPlan {
        replaced = List.copyOf(replaced);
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
        return following(
                start,
                table.horizon(),
                (period, age, count) -> table.decision(period, age).replaces() ? count : 0);
    }

    public int horizon() {
        return replaced.size();
    }

    public AgeCounts replacedIn(int period) {
        return replaced.get(period - 1);
    }

    /** The same plan, cut off after some periods. */
    public ClassPlan firstPeriods(int periods) {
        return new ClassPlan(replaced.subList(0, periods));
    }
}
