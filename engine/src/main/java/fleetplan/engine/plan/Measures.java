package fleetplan.engine.plan;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Scenario;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A plan's figures over the reported periods. Closing figures are at the start of the period after them.
 *
 * @param objective the discounted value of the strategy's whole horizon; not comparable across horizons
 * @param profit by period, undiscounted, after investment
 * @param closingAverageAge in steps; empty where there are no units
 * @param longRunLoss what these periods give up against the best long-run course; lower is better
 */
public record Measures(
        double objective,
        List<Double> profit,
        List<Double> investment,
        double presentValue,
        double closingResale,
        OptionalDouble closingAverageAge,
        double longRunLoss) {

    public Measures {
        profit = List.copyOf(profit);
        investment = List.copyOf(investment);
    }

    /** {@code longRun} has one table a class. */
    public static Measures of(Scenario scenario, Projection projection, List<LongRunTable> longRun) {
        int periods = scenario.periods();
        return new Measures(
                projection.objective(scenario.endValue()),
                IntStream.rangeClosed(1, periods).mapToObj(projection::profit).toList(),
                IntStream.rangeClosed(1, periods)
                        .mapToObj(projection::investment)
                        .toList(),
                projection.sum(each -> each.presentValue(periods)),
                projection.sum(each -> each.resaleValue(periods + 1)),
                projection.fleet(periods + 1).averageAge(),
                IntStream.range(0, longRun.size())
                        .mapToDouble(i -> projection.classes().get(i).longRunLoss(periods, longRun.get(i)))
                        .sum());
    }

    /** With a cost that counts in the objective only. */
    @Internal
    public Measures lessInObjective(double cost) {
        return new Measures(
                objective - cost, profit, investment, presentValue, closingResale, closingAverageAge, longRunLoss);
    }

    public double totalProfit() {
        return profitThrough(profit.size());
    }

    /** The profit of the first periods together. */
    public double profitThrough(int period) {
        return profit.stream().limit(period).mapToDouble(Double::doubleValue).sum();
    }

    public double totalInvestment() {
        return investment.stream().mapToDouble(Double::doubleValue).sum();
    }

    public double peakInvestment() {
        return Collections.max(investment);
    }
}
