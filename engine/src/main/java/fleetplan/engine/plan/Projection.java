package fleetplan.engine.plan;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.MovesByAge;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A whole fleet run forward under a plan, over the plan's horizon. Amounts are undiscounted unless said. */
public record Projection(List<ClassProjection> classes) {
    public Projection {
        classes = List.copyOf(classes);
    }

    /** Runs each class's own starting fleet. */
    public static Projection of(List<UnitCash> cash, Plan plan) {
        return new Projection(IntStream.range(0, cash.size())
                .mapToObj(i -> ClassProjection.of(
                        cash.get(i),
                        plan.classes().get(i).horizon(),
                        MovesByAge.on(cash.get(i).model(), plan.classes().get(i).moves())))
                .toList());
    }

    /** One class of it alone. */
    public Projection only(int classIndex) {
        return new Projection(List.of(classes.get(classIndex)));
    }

    public Plan plan() {
        return new Plan(classes.stream().map(ClassProjection::plan).toList());
    }

    /** All classes' units at the start of a period, before its decisions. */
    public AgeCounts fleet(int period) {
        return AgeCounts.total(classes.stream().map(each -> each.fleet(period)).toList());
    }

    public AgeCounts replaced(int period) {
        return AgeCounts.total(
                classes.stream().map(each -> each.replaced(period)).toList());
    }

    /** How many units are replaced from period 1 to this one. */
    public long unitsReplacedThrough(int lastPeriod) {
        return IntStream.rangeClosed(1, lastPeriod)
                .mapToLong(period -> replaced(period).units())
                .sum();
    }

    /** The operating result less investment. */
    public double profit(int period) {
        return sum(each -> each.profit(period));
    }

    public double investment(int period) {
        return sum(each -> each.investment(period));
    }

    /** Undiscounted, from period 1. */
    @Internal
    public double investmentThrough(int lastPeriod) {
        return IntStream.rangeClosed(1, lastPeriod)
                .mapToDouble(this::investment)
                .sum();
    }

    /** What the period's replacements take out of a budget. */
    public double charge(Budget.Basis basis, int period) {
        return sum(each -> each.charge(basis, period));
    }

    /** The discounted value of the whole horizon, end value included. */
    public double objective(EndValue endValue) {
        return sum(each -> each.objective(endValue));
    }

    /** Tonnes of CO2. */
    @Internal
    public double emissions(int period) {
        return sum(each -> each.trajectory().step(period).emissions());
    }

    /** What a strategy's carbon price takes from the objective. */
    @Internal
    public double carbonCost(Strategy strategy) {
        return strategy.carbonPrice().isEmpty()
                ? 0
                : sum(each -> each.trajectory().carbonCost(Carbon.of(strategy)));
    }

    /** Adds up a figure over the classes. */
    public double sum(ToDoubleFunction<ClassProjection> figure) {
        double sum = 0;
        for (ClassProjection each : classes) {
            sum += figure.applyAsDouble(each);
        }
        return sum;
    }
}
