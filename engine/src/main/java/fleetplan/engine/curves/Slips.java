package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds amounts that are too large to be believed, such as those with a slipped decimal point. Real costs have a long
 * tail that a mean must count, so an amount is judged against that tail and not against the usual spread. One that
 * is too small is left alone, since it can move a mean but little.
 */
@Internal
public final class Slips {
    /** Large amounts that are more common than one in this many are taken as real. */
    private static final int RARITY = 20;

    /** How many times the tail an amount may be: more where the tail is long, but well under a tenfold slip. */
    private static final double MIN_MARGIN = 3;

    private static final double MAX_MARGIN = 5;

    private static final int MIN_RECORDS = 4;
    private static final int MIN_RECORDS_FOR_TWO_SLIPS = 10;

    private Slips() {}

    static List<Observation> among(List<Observation> observations) {
        List<Observation> sizes = observations.stream()
                .filter(each -> each.amount() != 0)
                .map(each -> new Observation(each.age(), Math.abs(each.amount())))
                .toList();
        if (sizes.size() < MIN_RECORDS) {
            return List.of();
        }
        RobustFit typical = RobustFit.of(sizes, true);
        ToDoubleFunction<Observation> timesTypical = each -> Math.abs(each.amount()) / typical.localAt(each.age());
        double limit = limit(sizes.stream().mapToDouble(timesTypical).toArray());
        return observations.stream()
                .filter(each -> timesTypical.applyAsDouble(each) > limit)
                .toList();
    }

    /** The largest believable multiple of the typical amount, given those of four amounts or more. */
    public static double limit(double[] multiples) {
        int suspects = Math.max(multiples.length < MIN_RECORDS_FOR_TWO_SLIPS ? 1 : 2, multiples.length / RARITY);
        double tail = Arrays.stream(multiples).sorted().toArray()[multiples.length - 1 - suspects];
        return tail * Math.max(MIN_MARGIN, Math.min(MAX_MARGIN, tail));
    }
}
