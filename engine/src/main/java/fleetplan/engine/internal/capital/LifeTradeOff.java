package fleetplan.engine.internal.capital;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.alternatives.RuleOptions;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A best plan that lets the fleet age far past its service lives, beside the rule that keeps to them with the same
 * money. Costs learned from repairs alone often lead to this, and only the manager can say which is right.
 */
public record LifeTradeOff(Side best, Side rule) {
    /** The share of all units that the best plan must leave overdue. */
    private static final double MIN_SHARE_OVERDUE = 0.25;

    /** The most of that which the rule may leave, in units and in money. Any more, and money is what is short. */
    private static final double MAX_SHARE_LEFT = 0.75;

    /** One of the two plans. */
    public record Side(Standings.Entry entry, CapitalPlan plan) {
        static Side of(Scenario scenario, Standings.Entry entry) {
            return new Side(
                    entry,
                    CapitalPlan.of(scenario, entry.strategy(), entry.outcome().projection()));
        }
    }

    /**
     * For either of the two. Empty where they differ little, or a rule is shown and the scenario lacks its best plan.
     *
     * @param outcomeOf solves the rule, where the scenario lacks it
     */
    public static Optional<LifeTradeOff> of(
            Result result, Standings.Entry shown, BiFunction<Scenario, Strategy, Outcome> outcomeOf) {
        Scenario scenario = result.scenario();
        if (scenario.classes().stream().allMatch(each -> each.life() == null)) {
            return Optional.empty();
        }
        return Optional.of(shown)
                .filter(entry -> isBest(entry.strategy()))
                .or(() -> Standings.of(result).entries().stream()
                        .filter(entry -> weighsOnlyMoney(entry.strategy())
                                && isRuleOf(scenario, entry.strategy(), shown.strategy()))
                        .findFirst())
                .map(entry -> Side.of(scenario, entry))
                .filter(best -> leavesManyOverdue(best.plan))
                .map(best -> new LifeTradeOff(
                        best,
                        Side.of(scenario, isBest(shown.strategy()) ? solvedRule(scenario, shown, outcomeOf) : shown)))
                .filter(both -> both.ruleLeavesFarLess() && both.ruleKeepsToBudget(scenario));
    }

    /** The scenario's strategy that keeps to service lives with a plan's money, or else a new one with no name. */
    public static Strategy ruleFor(Scenario scenario, Strategy best) {
        return scenario.strategies().stream()
                .filter(other -> isRuleOf(scenario, best, other))
                .findFirst()
                .orElseGet(() -> best.asBudgeted()
                        .<Strategy>map(budgeted -> new Strategy.OldestFirst("", best.horizon(), budgeted.budget()))
                        .orElseGet(() -> new Strategy.FixedAge("", null, null)));
    }

    /** Whether a strategy keeps to service lives with a plan's money. */
    public static boolean isRuleOf(Scenario scenario, Strategy best, Strategy other) {
        return best.asBudgeted()
                .map(plan -> other.type() == StrategyType.OLDEST_FIRST
                        && scenario.horizonOf(other) == scenario.horizonOf(plan)
                        && other.asBudgeted().orElseThrow().budget().isSameAs(plan.budget(), scenario.step()))
                .orElseGet(() -> other.type() == StrategyType.FIXED_AGE
                        && other.fixedAge().isEmpty());
    }

    /** What the rule gains in cash over the reported periods, purchases and running together; mostly negative. */
    public double gainInCash() {
        return rule.entry.measures().totalProfit() - best.entry.measures().totalProfit();
    }

    /** How much more the rule's fleet would sell for after them. */
    public double gainInResale() {
        return rule.entry.measures().closingResale() - best.entry.measures().closingResale();
    }

    /** The scenario in which a rule stands in for a plan: beside one that weighs emissions, it buys the cleanest options. */
    public static Scenario forRule(Scenario scenario, Strategy best) {
        return weighsEmissions(best) ? RuleOptions.takingCleanest(scenario) : scenario;
    }

    public static boolean weighsEmissions(Strategy strategy) {
        return !strategy.carbonPrice().isEmpty() || !strategy.emissionLimit().isEmpty();
    }

    private static boolean isBest(Strategy strategy) {
        return strategy.type() == StrategyType.OPTIMAL || strategy.needsSearch();
    }

    private static boolean weighsOnlyMoney(Strategy strategy) {
        return isBest(strategy) && !weighsEmissions(strategy);
    }

    private static Standings.Entry solvedRule(
            Scenario scenario, Standings.Entry best, BiFunction<Scenario, Strategy, Outcome> outcomeOf) {
        Strategy rule = ruleFor(scenario, best.strategy());
        Strategy named = rule.name().isEmpty() ? rule.with("Service lives", rule.horizon()) : rule;
        return new Standings.Entry(named, outcomeOf.apply(forRule(scenario, best.strategy()), named));
    }

    private static boolean leavesManyOverdue(CapitalPlan plan) {
        return plan.closing().overdue() > 0 && plan.closing().overdue() >= MIN_SHARE_OVERDUE * plan.units();
    }

    private boolean ruleLeavesFarLess() {
        FleetState aged = best.plan.closing();
        FleetState kept = rule.plan.closing();
        return kept.overdue() <= MAX_SHARE_LEFT * aged.overdue() && kept.backlog() <= MAX_SHARE_LEFT * aged.backlog();
    }

    /** In the reported periods. Replacements that are forced can take it past. */
    private boolean ruleKeepsToBudget(Scenario scenario) {
        return rule.entry.strategy().asBudgeted().stream()
                .allMatch(own -> Allowance.of(scenario, new Strategy.OldestFirst("", scenario.periods(), own.budget()))
                        .firstOverspent(rule.entry.outcome().projection())
                        .isEmpty());
    }
}
