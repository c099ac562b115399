package fleetplan.engine.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules for a scenario's strategies. */
final class StrategyChecks {
    private StrategyChecks() {}

    static void check(List<Strategy> strategies, int periods, List<EquipmentClass> classes, Faults faults) {
        faults.names(
                "strategies",
                "strategy",
                strategies.stream().map(Strategy::name).toList(),
                Limits.STRATEGIES);
        Optional<EquipmentClass> shortest =
                classes.stream().filter(ClassChecks::hasAges).min(Comparator.comparingInt(EquipmentClass::lastAge));
        for (int i = 0; i < strategies.size(); i++) {
            String path = "strategies[" + i + "].";
            Strategy strategy = strategies.get(i);
            checkHorizon(path + "horizon", strategy.horizon(), periods, faults);
            if (strategy instanceof Strategy.FixedAge fixed) {
                shortest.ifPresent(equipment ->
                        faults.ageOnCurves(path + "age", fixed.age(), equipment.name(), equipment.lastAge()));
            } else if (strategy instanceof Strategy.Budgeted budgeted) {
                checkBudget(path, budgeted.budget(), faults);
            }
        }
    }

    private static void checkHorizon(String field, @Nullable Integer horizon, int periods, Faults faults) {
        if (horizon == null) {
            return;
        }
        if (horizon < periods && periods <= Limits.HORIZON) {
            faults.add(field, "Must be at least the %,d periods that are compared, but is %,d.", periods, horizon);
        } else {
            faults.between(field, horizon, 1, Limits.HORIZON);
        }
    }

    private static void checkBudget(String path, Budget budget, Faults faults) {
        List<Double> amounts = budget.amounts();
        if (amounts.isEmpty()) {
            faults.add(path + "budget", "Enter a budget.");
        }
        for (int i = 0; i < amounts.size(); i++) {
            faults.amount(path + (amounts.size() == 1 ? "budget" : "budget[" + i + "]"), amounts.get(i));
        }
        faults.rate(path + "budgetGrowth", budget.growth());
        if (budget.growth() != 0 && amounts.size() > 1) {
            faults.add(path + "budgetGrowth", "Growth applies to a single amount. Give one amount, or no growth.");
        }
    }
}
