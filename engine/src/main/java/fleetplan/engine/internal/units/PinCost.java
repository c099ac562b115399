package fleetplan.engine.internal.units;

import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.OldestFirst;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.UnitFigures;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What a scenario's pins take from a strategy's objective, in the money of period 1. A negative cost is a saving.
 *
 * @param ofDates of the pins that say when today's units are replaced
 * @param ofSize of the positions that join and leave
 * @param isEstimate whether it is reckoned at a budget's shadow prices, since two searches differ by more than a pin costs
 */
public record PinCost(long pinnedUnits, double ofDates, double ofSize, boolean isEstimate) {
    /** Empty where there are no pins, or no plan. */
    public static Optional<PinCost> of(Scenario scenario, StrategyResult solved) {
        List<EquipmentClass> pinned = scenario.classes().stream()
                .filter(equipment -> equipment.fleet().stream().anyMatch(FleetRow::isPinned))
                .toList();
        if (pinned.isEmpty() || solved.outcome() == null) {
            return Optional.empty();
        }
        Strategy strategy = solved.strategy();
        // Under every other type, a class's value does not depend on the rest.
        List<EquipmentClass> classes = strategy.type() == StrategyType.OLDEST_FIRST ? scenario.classes() : pinned;
        List<EquipmentClass> freeDates =
                changed(classes, row -> row.withPins(row.facts().pins().ofSize()));
        List<EquipmentClass> unpinned =
                changed(classes, row -> row.joinsLater() ? new FleetRow(0, 0) : row.withPins(Pins.NONE));
        double asPinned = value(scenario, classes, solved);
        double withFreeDates = freeDates.equals(classes) ? asPinned : value(scenario, freeDates, solved);
        double withNoPins = unpinned.equals(freeDates) ? withFreeDates : value(scenario, unpinned, solved);
        long units = pinned.stream()
                .flatMap(equipment -> equipment.fleet().stream())
                .filter(FleetRow::isPinned)
                .mapToLong(FleetRow::count)
                .sum();
        return Optional.of(
                new PinCost(units, withFreeDates - asPinned, withNoPins - withFreeDates, strategy.needsSearch()));
    }

    public double total() {
        return ofDates + ofSize;
    }

    private static List<EquipmentClass> changed(List<EquipmentClass> classes, UnaryOperator<FleetRow> change) {
        return classes.stream()
                .map(equipment -> equipment.toBuilder()
                        .fleet(equipment.fleet().stream().map(change).toList())
                        .build())
                .toList();
    }

    private static double value(Scenario scenario, List<EquipmentClass> classes, StrategyResult solved) {
        Strategy strategy = solved.strategy();
        Horizon horizon = new Horizon(scenario.horizonOf(strategy), scenario.endValue());
        Scenario part = scenario.toBuilder().classes(classes).risk(null).build();
        List<UnitCash> cash = UnitCash.of(part);
        if (solved.report() instanceof BudgetReport.Planned planned) {
            Budget budget = strategy.asBudgeted().orElseThrow().budget();
            return cash.stream()
                    .map(each -> atShadowPrices(each.model(), scenario, budget, planned.shadowPrices(), horizon))
                    .mapToDouble(model -> {
                        ValueTable table = ValueTable.optimal(model, horizon);
                        return model.start().sum(state -> table.value(1, state));
                    })
                    .sum();
        }
        Plan plan = strategy.asTabular()
                .map(tabular -> new Solver(part).planOf(tabular))
                .orElseGet(
                        () -> OldestFirst.plan(part, cash, strategy.asBudgeted().orElseThrow()));
        return Projection.of(cash, plan).objective(scenario.endValue());
    }

    /** The model in which whatever the budget is charged also costs what that money would gain elsewhere. */
    private static ClassModel atShadowPrices(
            ClassModel model, Scenario scenario, Budget budget, List<Double> shadowPrices, Horizon horizon) {
        int window = budget.periodsPerAmount(scenario.step());
        IntToDoubleFunction markUp = period -> period < 1 || period > horizon.periods()
                ? 1
                : 1 + shadowPrices.get((period - 1) / window) / StrictMath.pow(model.discount(), period - 1);
        UnitFigures figures = model.figures().scaled(Driver.PRICE, markUp);
        return model.with(budget.basis() == Budget.Basis.NET ? figures.scaled(Driver.RESALE, markUp) : figures);
    }
}
