package fleetplan.engine.compare;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a plan under a limit is weighed against.
 *
 * @param oldestFirst that rule with the same budget and horizon; null where the plan has no budget, or is that rule
 * @param fitting the scenario's other strategies that keep to the budget in the reported periods
 * @param overspending those that do not
 * @param unlimited the best plan over the same horizon with no limit
 */
@Internal
public record BudgetRivals(
        Scenario scenario,
        Standings.Entry plan,
        Standings.@Nullable Entry oldestFirst,
        List<Standings.Entry> fitting,
        List<Standings.Entry> overspending,
        Standings.Entry unlimited) {
    /** The plan that a comparison is about: the chosen strategy if it has a budget, or else, with none chosen, the only best plan within one. */
    public static Optional<Strategy.Budgeted> leading(Scenario scenario) {
        String chosen = scenario.choice().strategy();
        List<Strategy.Budgeted> candidates = scenario.strategies().stream()
                .filter(strategy -> chosen == null ? strategy.needsSearch() : chosen.equals(strategy.name()))
                .flatMap(strategy -> strategy.asBudgeted().stream())
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /**
     * Empty where the strategy has no plan.
     *
     * @param outcomeOf solves the rivals that the scenario lacks
     */
    public static Optional<BudgetRivals> of(
            Result result, Strategy.Budgeted strategy, Function<Strategy, Outcome> outcomeOf) {
        Scenario scenario = result.scenario();
        Standings standings = Standings.of(result);
        return standings.entry(strategy.name()).map(plan -> {
            Strategy noLimit = strategy.withNoLimit().with("Best plan with no limit", strategy.horizon());
            Standings.Entry unlimited = new Standings.Entry(noLimit, outcomeOf.apply(noLimit));
            if (!strategy.budget().isLimit()) {
                return new BudgetRivals(scenario, plan, null, List.of(), List.of(), unlimited);
            }
            Standings.Entry oldestFirst = oldestFirst(scenario, standings, strategy, outcomeOf);
            Allowance reported = Allowance.of(
                    scenario, new Strategy.OldestFirst(strategy.name(), scenario.periods(), strategy.budget()));
            List<Standings.Entry> others = standings.entries().stream()
                    .filter(entry -> !entry.name().equals(plan.name())
                            && (oldestFirst == null || !entry.strategy().equals(oldestFirst.strategy())))
                    .toList();
            return new BudgetRivals(
                    scenario,
                    plan,
                    oldestFirst,
                    others.stream().filter(entry -> fits(reported, entry)).toList(),
                    others.stream().filter(entry -> !fits(reported, entry)).toList(),
                    unlimited);
        });
    }

    private static boolean fits(Allowance allowance, Standings.Entry entry) {
        return allowance.firstOverspent(entry.outcome().projection()).isEmpty();
    }

    private static Standings.@Nullable Entry oldestFirst(
            Scenario scenario, Standings standings, Strategy.Budgeted plan, Function<Strategy, Outcome> outcomeOf) {
        if (plan.type() == StrategyType.OLDEST_FIRST) {
            return null;
        }
        Strategy rule = new Strategy.OldestFirst("Oldest first, same budget", plan.horizon(), plan.budget());
        return standings.entries().stream()
                .filter(entry -> entry.strategy().type() == StrategyType.OLDEST_FIRST
                        && scenario.horizonOf(entry.strategy()) == scenario.horizonOf(plan)
                        && entry.strategy()
                                .asBudgeted()
                                .filter(other -> other.budget().isSameAs(plan.budget(), scenario.step()))
                                .isPresent())
                .findFirst()
                .orElseGet(() -> new Standings.Entry(rule, outcomeOf.apply(rule)));
    }

    /** The scenario's strategy that is the plan but for its emission limit, if it has one. */
    public Optional<Standings.Entry> withoutEmissionLimit() {
        Budget budget =
                plan.strategy().asBudgeted().map(Strategy.Budgeted::budget).orElse(Budget.NONE);
        return fitting.stream()
                .filter(entry -> entry.strategy()
                        .asSearched()
                        .filter(other -> other.emissionLimit().isEmpty()
                                && other.carbonPrice().equals(plan.strategy().carbonPrice())
                                && other.budget().isSameAs(budget, scenario.step())
                                && scenario.horizonOf(other) == horizon())
                        .isPresent())
                .findFirst();
    }

    public int horizon() {
        return scenario.horizonOf(plan.strategy());
    }

    /** An entry's objective at the plan's carbon price; empty where it has another horizon, and so cannot be compared. */
    public OptionalDouble objective(Standings.Entry entry) {
        return scenario.horizonOf(entry.strategy()) == horizon()
                ? OptionalDouble.of(entry.outcome().projection().objective(scenario.endValue())
                        - entry.outcome().projection().carbonCost(plan.strategy()))
                : OptionalDouble.empty();
    }

    /** Whether having no limit gains more than rounding, however little. */
    public boolean isHeldBack() {
        return Tolerance.exceeds(
                objective(unlimited).orElseThrow(), objective(plan).orElseThrow(), 0);
    }

    /** How much higher the plan's objective is than that of a rival with the same horizon. */
    public double gainOver(Standings.Entry rival) {
        return objective(plan).orElseThrow() - objective(rival).orElseThrow();
    }
}
