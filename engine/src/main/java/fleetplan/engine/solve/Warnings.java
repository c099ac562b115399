package fleetplan.engine.solve;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a result's warnings: one of each kind, however many classes it is about, and one for each overspent budget. */
final class Warnings {
    private static final int NAMES_SHOWN = 3;

    private final List<UnitCash> cash;
    private final List<Warning> found = new ArrayList<>();

    private Warnings(List<UnitCash> cash) {
        this.cash = cash;
    }

    static List<Warning> of(
            Scenario scenario, List<UnitCash> cash, List<EconomicLife> lives, List<StrategyResult> strategies) {
        int longest = scenario.longestHorizon();
        Warnings warnings = new Warnings(cash);
        warnings.add(
                Warning.Code.DATA_ENDS,
                i -> strategies.stream().anyMatch(strategy -> replacesForLackOfData(scenario, strategy, i)),
                names -> "Some units of " + names
                        + " are replaced only because the data ends at their age. Extend the curves to see whether they are worth keeping.");
        warnings.add(
                Warning.Code.RESALE_ABOVE_PRICE,
                i -> resaleReachesPrice(cash.get(i), longest),
                names -> "A used unit of " + names
                        + " sells for as much as a new one costs, so plans may trade units for gain. Check the price and the resale values.");
        warnings.add(
                Warning.Code.LIFE_CUT_SHORT,
                i -> lives.get(i).isCutShort(),
                names -> "For " + names
                        + " the data ends before the lowest cost of ownership is seen, so the economic life may be longer than shown.");
        warnings.add(
                Warning.Code.ASSUMED,
                i -> cash.get(i).equipment().restsOnAssumptions(),
                names -> "Results for " + names + " rest on assumed figures, not on your own records.");
        warnings.add(
                Warning.Code.PINNED_PAST_LIMIT,
                i -> cash.get(i).model().pinsPastALimit(longest),
                names -> "Some units of " + names
                        + " are pinned to stay after they would otherwise have to be replaced.");
        strategies.forEach(result -> result.strategy()
                .asBudgeted()
                .ifPresent(strategy -> warnings.addOverBudget(scenario, strategy, result.outcome())));
        return warnings.found;
    }

    private void addOverBudget(Scenario scenario, Strategy.Budgeted strategy, @Nullable Outcome outcome) {
        if (outcome != null && !strategy.needsSearch()) {
            Allowance allowance = Allowance.of(scenario, strategy);
            allowance
                    .firstOverspent(outcome.projection())
                    .ifPresent(window -> found.add(Warning.overBudget(
                            strategy,
                            ((allowance.isByPeriod() && scenario.step() != Step.YEAR) ? "period " : "year ")
                                    + (window + 1))));
        }
    }

    private void add(Warning.Code code, IntPredicate holdsForClass, UnaryOperator<String> message) {
        List<String> names = IntStream.range(0, cash.size())
                .filter(holdsForClass)
                .mapToObj(i -> cash.get(i).equipment().name())
                .toList();
        if (!names.isEmpty()) {
            String shown = names.stream()
                    .limit(NAMES_SHOWN)
                    .map(name -> '"' + name + '"')
                    .collect(Collectors.joining(", "));
            String rest = names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "";
            found.add(new Warning(code, message.apply(shown + rest), names));
        }
    }

    private static boolean replacesForLackOfData(Scenario scenario, StrategyResult result, int classIndex) {
        Outcome outcome = result.outcome();
        if (outcome == null) {
            return false;
        }
        ClassProjection projection = outcome.projection().classes().get(classIndex);
        UnitCash unit = projection.cash();
        int lastAge = unit.lastAge();
        if (unit.isAtAgeLimit(lastAge)) {
            return false;
        }
        // A fixed age would replace these units even if the data went on, so it is not asked.
        return result.strategy().type() != StrategyType.FIXED_AGE
                && IntStream.rangeClosed(1, scenario.periods())
                        .filter(period ->
                                !unit.mayKeep(period, lastAge, projection.plan().horizon(), scenario.endValue()))
                        .anyMatch(period -> projection.replaced(period).unitsFromAge(lastAge) > 0);
    }

    private static boolean resaleReachesPrice(UnitCash unit, int horizon) {
        for (int period = 1; period <= horizon; period++) {
            for (int age = 1; age <= unit.lastAge(); age++) {
                if (unit.resale(period, age) >= unit.price(period)) {
                    return true;
                }
            }
        }
        return false;
    }
}
