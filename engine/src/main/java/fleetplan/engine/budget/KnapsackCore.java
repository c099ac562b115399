package fleetplan.engine.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best combination of a few changes, by dynamic programming over the Pareto front of cost and gain (Nemhauser and
 * Ullmann, 1969). A front that grows too long is thinned, so the answer may then fall short.
 */
final class KnapsackCore {
    private static final int MAX_FRONT = 400;

    private record Combination(
            double cost,
            double gain,
            Knapsack.@Nullable Change last,
            @Nullable Combination rest) {
        Combination with(Knapsack.Change change) {
            return new Combination(cost + change.cost(), gain + change.gain(), change, this);
        }

        List<Knapsack.Change> changes() {
            List<Knapsack.Change> changes = new ArrayList<>();
            for (Combination part = this; part != null && part.last != null; part = part.rest) {
                changes.add(part.last);
            }
            return changes;
        }
    }

    private KnapsackCore() {}

    /** {@code efficiency} is the most that a unit of the capacity is expected to gain, which bounds the search. */
    static List<Knapsack.Change> best(
            List<Knapsack.Change> core,
            double capacity,
            double efficiency,
            Predicate<List<Knapsack.Change>> isAllowed) {
        Combination best = new Combination(0, 0, null, null);
        List<Combination> front = List.of(best);
        for (Knapsack.Change change : core) {
            double toBeat = best.gain;
            front = extended(front, change, each -> each.gain + efficiency * (capacity - each.cost) >= toBeat);
            for (Combination combination : front) {
                if (combination.cost <= capacity
                        && combination.gain > best.gain
                        && isAllowed.test(combination.changes())) {
                    best = combination;
                }
            }
        }
        return best.changes();
    }

    /** Both fronts are by rising cost and gain. */
    private static List<Combination> extended(
            List<Combination> front, Knapsack.Change change, Predicate<Combination> isPromising) {
        List<Combination> merged = new ArrayList<>();
        int without = 0;
        int with = 0;
        double highestGain = Double.NEGATIVE_INFINITY;
        while (without < front.size() || with < front.size()) {
            boolean plain = with == front.size()
                    || (without < front.size() && front.get(without).cost <= front.get(with).cost + change.cost());
            Combination next = plain ? front.get(without++) : front.get(with++).with(change);
            if (next.gain > highestGain && isPromising.test(next)) {
                merged.add(next);
                highestGain = next.gain;
            }
        }
        return merged.size() <= MAX_FRONT
                ? merged
                : IntStream.range(0, merged.size() / 2)
                        .mapToObj(i -> merged.get(2 * i))
                        .toList();
    }
}
