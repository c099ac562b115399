package fleetplan.engine.internal.emissions;

import fleetplan.engine.cash.Materiality;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sums of emissions, in tonnes of CO2. */
public final class Tonnes {
    private Tonnes() {}

    /** From period 1 to this one, undiscounted. */
    public static double through(Projection plan, int lastPeriod) {
        return IntStream.rangeClosed(1, lastPeriod).mapToDouble(plan::emissions).sum();
    }

    /** Whether a plan emits less than another up to a period, by enough to matter. */
    public static boolean emitsLess(Projection plan, Projection other, int lastPeriod) {
        double own = through(plan, lastPeriod);
        double others = through(other, lastPeriod);
        return own < others && Materiality.differ(own, others);
    }

    /** What today's units would emit in period 1 if all were kept. */
    public static double today(List<UnitCash> cash) {
        return cash.stream()
                .map(UnitCash::model)
                .mapToDouble(model -> model.start()
                        .sum(state -> model.choice(1, state, Choices.KEEP, true).emissions()))
                .sum();
    }

    /** Today's units that are in no sum of tonnes. A clean option of a class that emits is taken to emit nothing. */
    public static long unitsLeftOut(Scenario scenario) {
        Set<String> options = scenario.classes().stream()
                .filter(equipment -> equipment.energy().emissions() > 0)
                .flatMap(equipment -> equipment.replaceWith().stream())
                .map(Successor::className)
                .collect(Collectors.toSet());
        return scenario.classes().stream()
                .filter(equipment -> equipment.energy().emissions() == 0 && !options.contains(equipment.name()))
                .mapToLong(EquipmentClass::units)
                .sum();
    }

    /** A strategy's limit in a period. It must have one. */
    public static double allowed(Strategy strategy, int period) {
        List<Double> limits = strategy.emissionLimit();
        return limits.get(Math.min(period, limits.size()) - 1);
    }

    /** Whether a plan is within a strategy's limit, if it has one, from period 1 to this one. */
    public static boolean keepsTo(Projection plan, Strategy strategy, int lastPeriod) {
        return strategy.emissionLimit().isEmpty()
                || firstOver(plan, strategy, 1, lastPeriod).isEmpty();
    }

    /** The first period in which a plan misses a target. The ceiling before the limit's first step is no part of it. */
    public static OptionalInt firstMiss(Projection plan, Strategy target, int lastPeriod) {
        List<Double> limits = target.emissionLimit();
        int firstStep = IntStream.range(1, limits.size())
                .filter(index -> !limits.get(index).equals(limits.get(0)))
                .findFirst()
                .orElse(limits.size() - 1);
        return firstOver(plan, target, firstStep + 1, lastPeriod);
    }

    private static OptionalInt firstOver(Projection plan, Strategy strategy, int firstPeriod, int lastPeriod) {
        return IntStream.rangeClosed(firstPeriod, lastPeriod)
                .filter(period -> Tolerance.exceeds(plan.emissions(period), allowed(strategy, period), 0))
                .findFirst();
    }
}
