package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Cohorts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The partial plans that are still followed at the end of a period, at most a set number of them. */
final class Frontier {
    /**
     * @param used by limit, so far, out of the amount that the next period draws on
     * @param loss against the bound so far; it can only grow
     */
    @SuppressWarnings("ArrayRecordComponent")
    record PartialPlan(FleetRun run, double[] used, double loss) {}

    /** Partial plans that agree on this have the same futures, so only the better one matters. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Key(int hash, double[] used, List<Cohorts> fleets) {
        static Key of(PartialPlan plan) {
            return new Key(
                    31 * plan.run.fleets().hashCode() + Arrays.hashCode(plan.used), plan.used, plan.run.fleets());
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Arrays.equals(used, that.used) && fleets.equals(that.fleets);
        }
    }

    private final Map<Key, PartialPlan> byKey = new LinkedHashMap<>();
    private final int width;
    private double lossLimit;
    private boolean isComplete = true;

    Frontier(int width, double lossLimit) {
        this.width = width;
        this.lossLimit = lossLimit;
    }

    /** A partial plan that has lost this much or more is of no interest. */
    double lossLimit() {
        return lossLimit;
    }

    /** Whether nothing has been dropped because of the width. */
    boolean isComplete() {
        return isComplete;
    }

    void add(PartialPlan plan) {
        byKey.merge(Key.of(plan), plan, (known, other) -> other.loss < known.loss ? other : known);
        if (byKey.size() > width + width / 2) {
            narrow();
        }
    }

    /** Keeps as many of the best as the width allows, and of equals the earlier. */
    private void narrow() {
        double[] losses = byKey.values().stream().mapToDouble(PartialPlan::loss).toArray();
        Arrays.sort(losses);
        lossLimit = losses[width];
        isComplete = false;
        int equalsKept = 0;
        while (equalsKept < width && losses[width - 1 - equalsKept] == lossLimit) {
            equalsKept++;
        }
        for (Iterator<PartialPlan> plans = byKey.values().iterator(); plans.hasNext(); ) {
            double loss = plans.next().loss;
            if (loss > lossLimit || (loss == lossLimit && --equalsKept < 0)) {
                plans.remove();
            }
        }
    }

    List<PartialPlan> bestFirst() {
        return byKey.values().stream()
                .sorted(Comparator.comparingDouble(PartialPlan::loss))
                .toList();
    }
}
