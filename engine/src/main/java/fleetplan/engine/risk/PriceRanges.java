package fleetplan.engine.risk;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * For each class, the prices around its own at which a strategy replaces the same units in period 1. Only the price
 * moves, as if another had been typed in: resale values stay.
 *
 * @param ranges of the classes that have units, the dearest to renew first
 * @param leftOut how many such classes a very large scenario left no room for
 */
public record PriceRanges(List<Range> ranges, int leftOut) {
    /** The search reaches from the price divided by this to the price times this. */
    static final int REACH = 10;

    /** About 2% a step. A change that comes and goes within one step is not seen. */
    private static final int STEPS = 116;

    private static final double STEP = StrictMath.pow(REACH, 1.0 / STEPS);
    private static final int BISECTIONS = 20;

    public PriceRanges {
        ranges = List.copyOf(ranges);
    }

    /**
     * One class. An edge is null where the decisions hold as far as the search reaches.
     *
     * @param replaced units in period 1 at the class's own price
     */
    public record Range(
            String className,
            double price,
            int replaced,
            @Nullable Edge low,
            @Nullable Edge high) {
        /** The distance to the nearer edge as a share of the price; infinite with no edge. */
        public double leeway() {
            double down = low == null ? Double.POSITIVE_INFINITY : 1 - low.price() / price;
            return high == null ? down : Math.min(down, high.price() / price - 1);
        }
    }

    /** The last price at which the decisions hold, to seven digits, and how many units are replaced just past it. */
    public record Edge(double price, int replacedBeyond) {}

    public static PriceRanges of(Result result, Strategy.Tabular strategy, Progress progress) {
        FirstDecisions decisions = new FirstDecisions(result.scenario().endValue(), progress);
        int horizon = result.scenario().horizonOf(strategy);
        List<Range> ranges = decisions.study(
                result.cash(),
                cash -> range(
                        cash.equipment(),
                        price -> decisions
                                .table(cash.atPrice(price), strategy, horizon)
                                .replacedFirst()));
        return new PriceRanges(
                ranges, FirstDecisions.dearestFirst(result.cash()).size() - ranges.size());
    }

    /** The class whose decisions the smallest change in price overturns; empty where none is overturned. */
    public Optional<Range> tightest() {
        return ranges.stream()
                .filter(range -> Double.isFinite(range.leeway()))
                .min(Comparator.comparingDouble(Range::leeway));
    }

    private static Range range(EquipmentClass equipment, DoubleFunction<Cohorts> replacedAt) {
        double price = equipment.price();
        Cohorts planned = replacedAt.apply(price);
        return new Range(
                equipment.name(),
                price,
                planned.units(),
                edge(price, 1 / STEP, planned, replacedAt),
                edge(price, STEP, planned, replacedAt));
    }

    // Walks outward before it halves, since decisions can change and change back as the price moves on.
    private static @Nullable Edge edge(double price, double step, Cohorts planned, DoubleFunction<Cohorts> replacedAt) {
        double inside = price;
        for (int i = 0; i < STEPS; i++) {
            if (!replacedAt.apply(inside * step).equals(planned)) {
                return edgeBetween(inside, inside * step, planned, replacedAt);
            }
            inside *= step;
        }
        return null;
    }

    private static Edge edgeBetween(double holds, double fails, Cohorts planned, DoubleFunction<Cohorts> replacedAt) {
        double inside = holds;
        double outside = fails;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (replacedAt.apply(middle).equals(planned)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return new Edge(inside, replacedAt.apply(outside).units());
    }
}
