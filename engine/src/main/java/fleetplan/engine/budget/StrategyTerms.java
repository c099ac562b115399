package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A strategy's limits and prices as the planner takes them. It measures every limit on the scale of prices, so a tonne
 * counts as about as much as makes a period's emissions the price of the fleet. The multipliers converge fastest there.
 *
 * @param models counting any carbon price, and tonnes at their weight
 * @param limits the budget, and then any limit on emissions
 * @param weight what a tonne counts as: a power of two, so that weighing loses no digits
 */
record StrategyTerms(List<ClassModel> models, Horizon horizon, List<Limit> limits, double weight) {
    /** The index of the limit on emissions. */
    static final int EMISSIONS = 1;

    private static final double SHARE_OF_FLEET_PRICE = 2;

    static StrategyTerms of(Scenario scenario, List<UnitCash> cash, Strategy.Budgeted strategy) {
        int periods = scenario.horizonOf(strategy);
        double weight = strategy.emissionLimit().isEmpty() ? 1 : weightOfATonne(cash);
        List<Limit> limits = new ArrayList<>(List.of(Limit.of(scenario, strategy.budget(), periods)));
        if (!strategy.emissionLimit().isEmpty()) {
            limits.add(Limit.onEmissions(scenario, strategy.emissionLimit(), weight, periods));
        }
        Carbon carbon = new Carbon(strategy.carbonPrice(), weight);
        return new StrategyTerms(
                cash.stream().map(each -> each.model().counting(carbon)).toList(),
                new Horizon(periods, scenario.endValue()),
                limits,
                weight);
    }

    private static double weightOfATonne(List<UnitCash> cash) {
        double price = 0;
        double tonnes = 0;
        for (UnitCash each : cash) {
            ClassModel model = each.model();
            price += model.start().units() * model.price(1);
            tonnes += model.start()
                    .sum(state -> model.choice(1, state, Choices.KEEP, true).emissions());
        }
        return tonnes > 0 ? Math.scalb(1.0, Math.min(100, Math.getExponent(SHARE_OF_FLEET_PRICE * price / tonnes))) : 1;
    }

    boolean limitsEmissions() {
        return limits.size() > EMISSIONS;
    }

    BudgetProblem problem() {
        return BudgetProblem.of(models, horizon, limits);
    }

    /** The budget alone, with a tonne priced at some times its weight. */
    BudgetProblem withPricedEmissions(double times) {
        Carbon steep = new Carbon(List.of(times * weight), weight);
        return BudgetProblem.of(
                models.stream().map(model -> model.counting(steep)).toList(), horizon, limits.subList(0, EMISSIONS));
    }

    /** What is left after some periods of a first plan, with money carried out of them. */
    BudgetProblem after(int periods, Projection first, double carried) {
        return BudgetProblem.of(
                IntStream.range(0, models.size())
                        .mapToObj(i -> models.get(i)
                                .after(
                                        periods,
                                        first.classes().get(i).trajectory().fleet(periods + 1)))
                        .toList(),
                new Horizon(horizon.periods() - periods, horizon.endValue()),
                IntStream.range(0, limits.size())
                        .mapToObj(i -> limits.get(i).after(periods, i == Constraints.BUDGET ? carried : 0))
                        .toList());
    }
}
