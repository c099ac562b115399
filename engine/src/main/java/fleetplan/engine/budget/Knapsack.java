package fleetplan.engine.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits one period's choices to its limits: a multiple-choice knapsack with several capacities. From a proposal it moves
 * units between choices greedily, by gain for each unit of a capacity, and then tries combinations of the closest
 * changes, as in the core method (Balas and Zemel, 1980). The capacities are fitted one at a time, the budget last, and
 * none is fitted by breaking one before it. Where nothing fits, it uses the least that it can.
 */
final class Knapsack {
    private static final int CORE_SIZE = 48;
    private static final int MAX_COPIES = 3;

    /**
     * A cohort. The arrays are by choice.
     *
     * @param units the proposal, which is changed in place
     * @param advantages what a unit gains at the multipliers; minus infinity where the choice is ruled out
     * @param usage by capacity and choice
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Item(int[] units, double[] advantages, double[][] usage) {}

    /** @param slackPrice what each unit of the amount loses by being left unused */
    record Capacity(double amount, double slackPrice) {}

    /** One unit of an item going from one choice to another. The cost is in the capacity that is being fitted. */
    record Change(Item item, int from, int to, double cost, double gain) {
        double efficiency() {
            return gain / cost;
        }

        Change reversed() {
            return new Change(item, to, from, -cost, -gain);
        }

        double uses(int capacity) {
            return item.usage[capacity][to] - item.usage[capacity][from];
        }
    }

    private final List<Item> items;
    private final List<Capacity> capacities;
    private final int maxFill;
    private final double[] left;
    private int fitting;

    /** The efficiency at which the greedy stages stopped. */
    private double breakEfficiency;

    /** {@code maxFill} is the most units of an item that one change may move to use up a capacity. */
    Knapsack(List<Item> items, List<Capacity> capacities, int maxFill) {
        this.maxFill = maxFill;
        this.items = items;
        this.capacities = capacities;
        left = new double[capacities.size()];
    }

    /** How many units of each item make each choice. */
    int[][] fit() {
        Arrays.setAll(left, capacity -> capacities.get(capacity).amount - used(capacity));
        for (fitting = capacities.size() - 1; fitting >= 0; fitting--) {
            breakEfficiency = 0;
            boolean hasShed = true;
            while (left[fitting] < 0 && hasShed) {
                hasShed = shed();
            }
            if (left[fitting] >= 0) {
                fill(true);
                exchange();
                fill(false);
            }
        }
        return items.stream().map(Item::units).toArray(int[][]::new);
    }

    double used(int capacity) {
        double used = 0;
        for (Item item : items) {
            for (int choice = 0; choice < item.units.length; choice++) {
                used += item.units[choice] * item.usage[capacity][choice];
            }
        }
        return used;
    }

    /** Returns whether any unit moved, since it may then have a still cheaper choice. */
    private boolean shed() {
        List<Change> savings = changes(change -> change.cost < 0).stream()
                .sorted(Comparator.comparingDouble(Change::efficiency))
                .toList();
        boolean hasShed = false;
        for (int i = 0; i < savings.size() && left[fitting] < 0; i++) {
            Change saving = savings.get(i);
            int times = (int) Math.min(available(saving), Math.ceil(left[fitting] / saving.cost));
            if (times > 0) {
                apply(saving, times);
                breakEfficiency = Math.max(0, saving.efficiency());
                hasShed = true;
            }
        }
        return hasShed;
    }

    private void fill(boolean stopAtFirstMisfit) {
        List<Change> purchases = changes(change -> change.cost > 0 && change.gain > 0).stream()
                .sorted(Comparator.comparingDouble(Change::efficiency).reversed())
                .toList();
        for (Change purchase : purchases) {
            apply(purchase, (int) Math.max(
                    0, Math.min(Math.min(maxFill, available(purchase)), Math.floor(left[fitting] / purchase.cost))));
            if (stopAtFirstMisfit && available(purchase) > 0) {
                breakEfficiency = purchase.efficiency();
                return;
            }
        }
    }

    private void exchange() {
        KnapsackCore.best(core(), left[fitting], breakEfficiency, this::keepsFittedCapacities)
                .forEach(change -> apply(change, 1));
    }

    /** The changes that lose least at the break efficiency. Together they never take more units than a choice has. */
    private List<Change> core() {
        List<Change> closest = closest(changes(change -> true));
        List<Change> core = new ArrayList<>();
        for (int i = 0; i < closest.size() && core.size() < CORE_SIZE; i++) {
            Change change = closest.get(i);
            int untaken = change.item.units[change.from];
            for (Change other : core) {
                untaken -= other.item.equals(change.item) && other.from == change.from ? 1 : 0;
            }
            core.addAll(Collections.nCopies(Math.min(Math.min(MAX_COPIES, untaken), CORE_SIZE - core.size()), change));
        }
        return core;
    }

    /** By insertion, which spares sorting thousands of changes for the sake of a few. Of equals, the earlier come first. */
    private List<Change> closest(List<Change> changes) {
        ToDoubleFunction<Change> loss = change -> breakEfficiency * change.cost - change.gain;
        List<Change> closest = new ArrayList<>();
        for (Change change : changes) {
            double lost = loss.applyAsDouble(change);
            int at = closest.size();
            while (at > 0 && Double.compare(lost, loss.applyAsDouble(closest.get(at - 1))) < 0) {
                at--;
            }
            if (at < CORE_SIZE) {
                closest.add(at, change);
                closest.subList(Math.min(CORE_SIZE, closest.size()), closest.size())
                        .clear();
            }
        }
        return closest;
    }

    private List<Change> changes(Predicate<Change> isWanted) {
        List<Change> changes = new ArrayList<>();
        for (Item item : items) {
            for (int from = 0; from < item.units.length; from++) {
                for (int to = from + 1; to < item.units.length; to++) {
                    if (Double.isFinite(item.advantages[from]) && Double.isFinite(item.advantages[to])) {
                        addBothWays(item, from, to, changes);
                    }
                }
            }
        }
        changes.removeIf(isWanted.negate());
        return changes;
    }

    // The advantages charge for the capacity, but what would be left unused has no other use, so that charge is undone.
    private void addBothWays(Item item, int from, int to, List<Change> changes) {
        double cost = item.usage[fitting][to] - item.usage[fitting][from];
        double gain = item.advantages[to] - item.advantages[from] + capacities.get(fitting).slackPrice * cost;
        Change change = new Change(item, from, to, cost, gain);
        if (item.units[from] > 0) {
            changes.add(change);
        }
        if (item.units[to] > 0) {
            changes.add(change.reversed());
        }
    }

    /** How often a change can be made, given the units there are and the capacities that are already fitted. */
    private int available(Change change) {
        double times = change.item.units[change.from];
        for (int fitted = fitting + 1; fitted < left.length; fitted++) {
            double uses = change.uses(fitted);
            times = uses > 0 ? Math.min(times, Math.max(0, Math.floor(left[fitted] / uses))) : times;
        }
        return (int) times;
    }

    private boolean keepsFittedCapacities(List<Change> changes) {
        return IntStream.range(fitting + 1, left.length)
                .allMatch(fitted -> changes.stream()
                                .mapToDouble(change -> change.uses(fitted))
                                .sum()
                        <= Math.max(0, left[fitted]));
    }

    private void apply(Change change, int times) {
        change.item.units[change.from] -= times;
        change.item.units[change.to] += times;
        for (int capacity = 0; capacity < left.length; capacity++) {
            left[capacity] -= change.uses(capacity) * times;
        }
    }
}
