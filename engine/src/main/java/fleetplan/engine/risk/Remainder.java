package fleetplan.engine.risk;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is left of a budgeted strategy's horizon after some periods, as a scenario of its own with the move built in. */
final class Remainder {
    private final Scenario scenario;
    private final StressTest test;
    private final Strategy.Budgeted strategy;
    private final int done;
    private final int horizon;
    private final Map<Shift, Growth> shifted = new HashMap<>();

    private record Shift(Growth growth, double factor) {}

    /** {@code done} periods have passed: a whole number of budget amounts, and all those before the move. */
    Remainder(Scenario scenario, StressTest test, Strategy.Budgeted strategy, int done) {
        this.scenario = scenario;
        this.test = test;
        this.strategy = strategy;
        this.done = done;
        horizon = scenario.horizonOf(strategy) - done;
    }

    /** Empty where growth has by then taken amounts or ages past the limits of a scenario. */
    Optional<Scenario> scenarioAfter(Projection past) {
        Budget budget = budget(
                Purse.after(done, strategy.budget(), scenario.step(), past).carried());
        try {
            return Optional.of(scenario.toBuilder()
                    .periods(1)
                    .classes(past.classes().stream().map(this::equipment).toList())
                    .strategies(List.of(
                            strategy instanceof Strategy.OldestFirst
                                    ? new Strategy.OldestFirst(strategy.name(), horizon, budget)
                                    : new Strategy.WithinBudget(strategy.name(), horizon, budget)))
                    .risk(null)
                    .choice(Choice.NONE)
                    .build());
        } catch (InvalidScenarioException pastLimits) {
            return Optional.empty();
        }
    }

    private Budget budget(double carried) {
        Budget first = strategy.budget();
        int span = first.periodsPerAmount(scenario.step());
        List<Double> amounts = IntStream.range(0, (horizon + span - 1) / span)
                .mapToObj(i -> first.amount(done / span + i, scenario.step()) + (i == 0 ? carried : 0))
                .toList();
        return new Budget(amounts, first.per(), 0, first.basis(), first.carryOver());
    }

    private EquipmentClass equipment(ClassProjection past) {
        EquipmentClass first = past.cash().equipment();
        EquipmentClass.Builder later = first.toBuilder()
                .priceGrowth(growth(first.priceGrowth(), test.factor(Driver.PRICE, first)))
                .fleet(past.fleet(done + 1).toMap().entrySet().stream()
                        .map(group -> new FleetRow(group.getKey(), group.getValue()))
                        .toList());
        first.curves().forEach((curve, byAge) -> {
            Driver driver = curve == Curve.RESALE ? Driver.RESALE : Driver.RUNNING;
            later.curve(curve, byAge.withGrowth(growth(byAge.growth(), test.factor(driver, first))));
        });
        return later.build();
    }

    private Growth growth(Growth first, double factor) {
        return shifted.computeIfAbsent(
                new Shift(first, factor),
                unused -> new Growth.Multipliers(IntStream.rangeClosed(1, horizon + 1)
                        .mapToObj(period -> factor * first.factor(done + period, scenario.step()))
                        .toList()));
    }
}
