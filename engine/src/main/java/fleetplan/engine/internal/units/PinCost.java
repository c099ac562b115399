package fleetplan.engine.internal.units;

import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.OldestFirst;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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
        long units = scenario.classes().stream()
                .flatMap(equipment -> equipment.fleet().stream())
                .filter(FleetRow::isPinned)
                .mapToLong(FleetRow::count)
                .sum();
        if (units == 0 || solved.outcome() == null) {
            return Optional.empty();
        }
        Strategy strategy = solved.strategy();
        // Under every other type a class's value does not depend on the rest, which then need no positions.
        List<EquipmentClass> classes = scenario.classes().stream()
                .map(each -> strategy.type() == StrategyType.OLDEST_FIRST
                                || each.fleet().stream().anyMatch(FleetRow::isPinned)
                        ? each
                        : each.toBuilder().fleet(List.of()).build())
                .toList();
        List<EquipmentClass> freeDates =
                changed(classes, row -> row.withPins(row.facts().pins().ofSize()));
        List<EquipmentClass> unpinned =
                changed(classes, row -> row.joinsLater() ? new FleetRow(0, 0) : row.withPins(Pins.NONE));
        double asPinned = value(scenario, classes, solved);
        double withFreeDates = freeDates.equals(classes) ? asPinned : value(scenario, freeDates, solved);
        double withNoPins = unpinned.equals(freeDates) ? withFreeDates : value(scenario, unpinned, solved);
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
        Scenario changed = scenario.toBuilder().classes(classes).build();
        List<UnitCash> cash = UnitCash.of(changed);
        if (strategy.type() == StrategyType.OLDEST_FIRST) {
            return Projection.of(
                            cash,
                            OldestFirst.plan(
                                    changed, cash, strategy.asBudgeted().orElseThrow()))
                    .objective(scenario.endValue());
        }
        return cash.stream()
                .filter(each -> each.model().start().size() > 0)
                .map(each -> solved.report() instanceof BudgetReport.Planned planned
                        ? atShadowPrices(each.model(), scenario, strategy, planned)
                        : each.model().counting(Carbon.of(strategy)))
                .mapToDouble(model -> {
                    ValueTable table =
                            ValueTable.of(model, horizon, strategy.asTabular().orElseGet(strategy::withNoLimit));
                    return model.start().sum(state -> table.value(1, state));
                })
                .sum();
    }

    /** The model in which whatever a limit is charged also costs what that would gain elsewhere. */
    private static ClassModel atShadowPrices(
            ClassModel model, Scenario scenario, Strategy strategy, BudgetReport.Planned planned) {
        int horizon = scenario.horizonOf(strategy);
        IntToDoubleFunction discount = period -> StrictMath.pow(model.discount(), period - 1);
        List<Double> carbonPrices = IntStream.rangeClosed(1, horizon)
                .mapToObj(period -> Carbon.of(strategy).price(period)
                        + (planned.emissionPrices().isEmpty()
                                ? 0
                                : planned.emissionPrices().get(period - 1)
                                        / discount.applyAsDouble(period)
                                        / model.operatingWeight()))
                .toList();
        ClassModel counting = model.counting(new Carbon(carbonPrices, 1));
        Budget budget = strategy.asBudgeted().map(Strategy.Budgeted::budget).orElse(null);
        if (budget == null) {
            return counting;
        }
        int window = budget.periodsPerAmount(scenario.step());
        IntToDoubleFunction markUp = period -> period < 1 || period > horizon
                ? 1
                : 1 + planned.shadowPrices().get((period - 1) / window) / discount.applyAsDouble(period);
        return counting.with((equipment, figures) -> budget.basis() == Budget.Basis.NET
                ? figures.scaled(Driver.PRICE, markUp).scaled(Driver.RESALE, markUp)
                : figures.scaled(Driver.PRICE, markUp));
    }
}
