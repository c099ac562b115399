package fleetplan.engine.budget;

import static fleetplan.engine.internal.model.BackwardInduction.RULED_OUT;

import fleetplan.engine.internal.model.Choices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A state's choices in one period from the best down, at the multipliers behind the bound, less those ruled out. */
final class Ranking {
    private final int[] ranked;
    private final double[] losses;
    private final double margin;
    private final double[][] usage;
    private final double[] minUsage;
    private final double[] maxUsage;

    /** {@code advantages} are by choice, and {@code usage} by limit and choice. */
    Ranking(double[] advantages, double[][] usage) {
        this.usage = usage;
        // Adding 0 makes the two zeros one, so that a tie goes to the earlier choice.
        ranked = IntStream.range(0, advantages.length)
                .filter(choice -> advantages[choice] != RULED_OUT)
                .boxed()
                .sorted(Comparator.comparingDouble(choice -> -advantages[choice] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        losses = Arrays.stream(ranked)
                .mapToDouble(choice -> advantages[ranked[0]] - advantages[choice])
                .toArray();
        margin = ranked.length > 1 ? losses[1] : Double.POSITIVE_INFINITY;
        minUsage = extremes(Math::min);
        maxUsage = extremes(Math::max);
    }

    private double[] extremes(DoubleBinaryOperator extreme) {
        return Arrays.stream(usage)
                .mapToDouble(byChoice -> Arrays.stream(ranked)
                        .mapToDouble(choice -> byChoice[choice])
                        .reduce(extreme)
                        .orElseThrow())
                .toArray();
    }

    int size() {
        return ranked.length;
    }

    int choice(int rank) {
        return ranked[rank];
    }

    /** What a unit gives up against the best choice: the choice's reduced cost. */
    double loss(int rank) {
        return losses[rank];
    }

    /** How far the best choice is ahead of the next; infinite where there is only one. */
    double margin() {
        return margin;
    }

    double usage(int limit, int[] unitsByChoice) {
        double[] byChoice = usage[limit];
        double used = unitsByChoice[Choices.KEEP] * byChoice[Choices.KEEP];
        int choice = Choices.KEEP;
        while (++choice != byChoice.length) {
            used += unitsByChoice[choice] * byChoice[choice];
        }
        return used;
    }

    double minUsage(int limit) {
        return minUsage[limit];
    }

    double maxUsage(int limit) {
        return maxUsage[limit];
    }
}
