package fleetplan.engine.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits one period's replacements to its money. From a proposal it sheds or adds units by gain per unit of money, then
 * tries combinations of the closest calls to use what is left. Where nothing fits, it spends the least it can.
 */
final class Knapsack {
    private static final int CLOSEST_CALLS = 48;
    private static final int CALLS_A_GROUP = 3;
    private static final int MOST_COMBINATIONS = 400;

    /** An age group, of which from {@code least} to {@code most} units may be replaced, each for a charge and a gain. */
    record Item(int least, int proposed, int most, double charge, double gain) {
        static Item settled(int units, double charge) {
            return new Item(units, units, units, charge, 0);
        }
    }

    /** One unit more (+1) or fewer (-1) of an item. */
    private record Change(int item, int direction, double cost, double gain) {
        double gainForMoney() {
            return gain / cost;
        }
    }

    private record Combination(
            double cost,
            double gain,
            @Nullable Change last,
            @Nullable Combination rest) {
        Combination with(Change change) {
            return new Combination(cost + change.cost, gain + change.gain, change, this);
        }
    }

    private final List<Item> items;
    private final int[] units;
    private double left;
    private double marginalRate;

    Knapsack(List<Item> items, double money) {
        this.items = items;
        units = items.stream().mapToInt(Item::proposed).toArray();
        left = money - spent();
        shed();
        if (left >= 0) {
            fill(true);
            exchange();
            fill(false);
        }
    }

    /** How many of each item are replaced. */
    int[] units() {
        return units;
    }

    double spent() {
        return IntStream.range(0, units.length)
                .mapToDouble(i -> units[i] * items.get(i).charge)
                .reduce(0, Double::sum);
    }

    private void shed() {
        List<Change> savings = changes()
                .filter(change -> change.cost < 0)
                .sorted(Comparator.comparingDouble(Change::gainForMoney))
                .toList();
        for (int i = 0; i < savings.size() && left < 0; i++) {
            Change saving = savings.get(i);
            apply(saving, (int) Math.min(available(saving), Math.ceil(left / saving.cost)));
            marginalRate = Math.max(0, saving.gainForMoney());
        }
    }

    private void fill(boolean stopAtFirstMisfit) {
        List<Change> purchases = changes()
                .filter(change -> change.cost > 0 && change.gain > 0)
                .sorted(Comparator.comparingDouble(Change::gainForMoney).reversed())
                .toList();
        for (Change purchase : purchases) {
            apply(purchase, (int) Math.max(0, Math.min(available(purchase), Math.floor(left / purchase.cost))));
            if (stopAtFirstMisfit && available(purchase) > 0) {
                marginalRate = purchase.gainForMoney();
                return;
            }
        }
    }

    private void exchange() {
        Combination best = new Combination(0, 0, null, null);
        List<Combination> front = List.of(best);
        for (Change change : closestCalls()) {
            front = extended(front, change, best.gain);
            for (Combination combination : front) {
                if (combination.cost <= left && combination.gain > best.gain) {
                    best = combination;
                }
            }
        }
        for (Combination part = best; part != null && part.last != null; part = part.rest) {
            apply(part.last, 1);
        }
    }

    private List<Change> closestCalls() {
        List<Change> closest = changes()
                .sorted(Comparator.comparingDouble(change -> marginalRate * change.cost - change.gain))
                .limit(CLOSEST_CALLS)
                .toList();
        return closest.stream()
                .flatMap(change -> Collections.nCopies(Math.min(CALLS_A_GROUP, available(change)), change).stream())
                .limit(CLOSEST_CALLS)
                .toList();
    }

    /** Both lists are by rising cost and gain. Combinations that cannot beat the best so far are dropped. */
    private List<Combination> extended(List<Combination> front, Change change, double bestGain) {
        List<Combination> merged = new ArrayList<>();
        int without = 0;
        int with = 0;
        double highestGain = Double.NEGATIVE_INFINITY;
        while (without < front.size() || with < front.size()) {
            boolean plain = with == front.size()
                    || (without < front.size() && front.get(without).cost <= front.get(with).cost + change.cost);
            Combination next = plain ? front.get(without++) : front.get(with++).with(change);
            if (next.gain > highestGain && next.gain + marginalRate * (left - next.cost) >= bestGain) {
                merged.add(next);
                highestGain = next.gain;
            }
        }
        return merged.size() <= MOST_COMBINATIONS
                ? merged
                : IntStream.range(0, merged.size() / 2)
                        .mapToObj(i -> merged.get(2 * i))
                        .toList();
    }

    private Stream<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < units.length; i++) {
            Item item = items.get(i);
            if (units[i] < item.most) {
                changes.add(new Change(i, 1, item.charge, item.gain));
            }
            if (units[i] > item.least) {
                changes.add(new Change(i, -1, -item.charge, -item.gain));
            }
        }
        return changes.stream();
    }

    private int available(Change change) {
        Item item = items.get(change.item);
        return change.direction > 0 ? item.most - units[change.item] : units[change.item] - item.least;
    }

    private void apply(Change change, int times) {
        units[change.item] += change.direction * times;
        left -= change.cost * times;
    }
}
