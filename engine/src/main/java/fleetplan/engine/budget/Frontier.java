package fleetplan.engine.budget;

import fleetplan.engine.plan.AgeCounts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The part plans that are still in the running at the end of a period, at most a set number of them. */
final class Frontier {
    /**
     * @param spent so far, out of the money that the next period draws on
     * @param loss against the bound so far; it can only grow
     */
    record PartPlan(FleetRun run, double spent, double loss) {}

    /** Part plans that agree on this have the same futures, so only the better one matters. */
    private record Position(List<AgeCounts> fleets, double spent) {}

    private final Map<Position, PartPlan> byPosition = new LinkedHashMap<>();
    private final int width;
    private double lossLimit;
    private boolean isComplete = true;

    Frontier(int width, double lossLimit) {
        this.width = width;
        this.lossLimit = lossLimit;
    }

    /** A part plan that has lost this much or more is of no interest. */
    double lossLimit() {
        return lossLimit;
    }

    /** Whether nothing has been dropped for lack of room. */
    boolean isComplete() {
        return isComplete;
    }

    void add(PartPlan plan) {
        byPosition.merge(position(plan), plan, (known, other) -> other.loss < known.loss ? other : known);
        if (byPosition.size() > width + width / 2) {
            List<PartPlan> plans = bestFirst();
            plans.subList(width, plans.size()).forEach(dropped -> byPosition.remove(position(dropped)));
            lossLimit = plans.get(width).loss;
            isComplete = false;
        }
    }

    List<PartPlan> bestFirst() {
        return byPosition.values().stream()
                .sorted(Comparator.comparingDouble(PartPlan::loss))
                .toList();
    }

    private static Position position(PartPlan plan) {
        return new Position(plan.run.fleets(), plan.spent);
    }
}
