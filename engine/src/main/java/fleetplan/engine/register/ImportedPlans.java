package fleetplan.engine.register;

import fleetplan.engine.curves.StarterScenario;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The settings and strategies of a scenario that is made from a register. */
final class ImportedPlans {
    private static final String BUDGET_PLAN = "Best within budget";

    /** Money must be discounted by more than prices rise, or it pays to buy everything at once. */
    private static final double MIN_RATE_OVER_INFLATION = 0.02;

    private static final int MIN_LOOK_AHEAD_IN_YEARS = 3;

    private ImportedPlans() {}

    static double discountRate(double inflation) {
        return Math.max(StarterScenario.DISCOUNT_RATE, Rounded.amount(inflation + MIN_RATE_OVER_INFLATION));
    }

    /** Ten years, or five where a step is shorter. It looks less far past them where the tables would be too large. */
    static Scenario starter(
            String name, YearMonth start, Step step, double discountRate, List<EquipmentClass> classes) {
        int periods = step == Step.YEAR ? 10 : 5 * step.perYear();
        for (int yearsAhead = StarterScenario.MAX_LOOK_AHEAD_IN_YEARS; ; yearsAhead /= 2) {
            try {
                return StarterScenario.of(name, step, periods, classes, yearsAhead)
                        .start(start)
                        .discountRate(discountRate)
                        .build();
            } catch (InvalidScenarioException refusal) {
                if (yearsAhead < 2 * MIN_LOOK_AHEAD_IN_YEARS
                        || !refusal.faults().stream()
                                .allMatch(fault -> fault.field().equals("classes"))) {
                    throw refusal;
                }
            }
        }
    }

    /** Gives the scenario's best plan within a budget this yearly amount, or adds such a plan, and chooses it. */
    static Scenario withBudget(Scenario scenario, double yearly) {
        Choice choice = scenario.choice();
        Optional<Strategy.WithinBudget> own = scenario.strategies().stream()
                .flatMap(strategy -> withinBudget(strategy).stream())
                .max(Comparator.comparing(plan -> plan.name().equals(choice.strategy())));
        String name = own.map(Strategy::name).orElseGet(() -> unusedName(scenario));
        Scenario funded = own.map(plan ->
                        BudgetRules.withBudget(scenario, plan, plan.budget().yearly(yearly)))
                .orElseGet(() -> withNewPlan(scenario, name, yearly));
        return funded.toBuilder().choice(choice.withStrategy(name)).build();
    }

    private static Scenario withNewPlan(Scenario scenario, String name, double yearly) {
        Strategy.WithinBudget terms = BudgetRules.defaultTerms(scenario);
        Budget budget = terms.budget().yearly(yearly);
        List<Strategy> strategies = new ArrayList<>(scenario.strategies());
        strategies.add(new Strategy.WithinBudget(name, terms.horizon(), budget));
        return scenario.toBuilder().strategies(strategies).build();
    }

    private static Optional<Strategy.WithinBudget> withinBudget(Strategy strategy) {
        return strategy.match(
                optimal -> Optional.empty(),
                threshold -> Optional.empty(),
                fixedAge -> Optional.empty(),
                oldest -> Optional.empty(),
                Optional::of);
    }

    private static String unusedName(Scenario scenario) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? BUDGET_PLAN : BUDGET_PLAN + " " + number)
                .filter(name -> !scenario.strategyNames().contains(name))
                .findFirst()
                .orElseThrow();
    }
}
