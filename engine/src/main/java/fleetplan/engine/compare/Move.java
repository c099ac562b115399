package fleetplan.engine.compare;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Units of the starting fleet that a plan replaces in another period than a second plan does. Periods past the
 * horizon stand for units that are never replaced.
 *
 * @param age at the start of period 1
 */
public record Move(int classIndex, int age, int units, int from, int to) {
    public boolean isLater() {
        return to > from;
    }

    /** How {@code changed} differs from {@code original}, by the period first concerned, then by class and oldest first. */
    public static List<Move> between(Projection original, Projection changed) {
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < original.classes().size(); i++) {
            AgeCounts start = original.classes().get(i).fleet(1);
            for (int group = start.groups() - 1; group >= 0; group--) {
                int age = start.age(group);
                match(
                        i,
                        age,
                        leaving(original.classes().get(i), age),
                        leaving(changed.classes().get(i), age),
                        moves);
            }
        }
        moves.sort(Comparator.comparingInt(move -> Math.min(move.from, move.to)));
        return moves;
    }

    /** Units of one age are alike, so the first to go under one plan is taken to be the first under the other. */
    private static void match(int classIndex, int age, int[] original, int[] changed, List<Move> moves) {
        int to = 1;
        for (int from = 1; from < original.length; from++) {
            while (original[from] > 0) {
                while (changed[to] == 0) {
                    to++;
                }
                int units = Math.min(original[from], changed[to]);
                original[from] -= units;
                changed[to] -= units;
                if (from != to) {
                    moves.add(new Move(classIndex, age, units, from, to));
                }
            }
        }
    }

    /** How many units of a starting age leave in each period, and after the last, how many stay. */
    private static int[] leaving(ClassProjection projection, int startAge) {
        int horizon = projection.plan().horizon();
        int[] leaving = new int[horizon + 2];
        int left = projection.fleet(1).countAt(startAge);
        for (int period = 1; period <= horizon && left > 0; period++) {
            leaving[period] = Math.min(left, projection.replaced(period).countAt(startAge + period - 1));
            left -= leaving[period];
        }
        leaving[horizon + 1] = left;
        return leaving;
    }
}
