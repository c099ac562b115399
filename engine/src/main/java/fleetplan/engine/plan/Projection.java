package fleetplan.engine.plan;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.EndValue;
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
                .mapToObj(i -> new ClassProjection(
                        cash.get(i),
                        AgeCounts.of(cash.get(i).equipment().fleet()),
                        plan.classes().get(i)))
                .toList());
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

    /** The operating result less investment. */
    public double profit(int period) {
        return sum(each -> each.operating(period) - each.investment(period));
    }

    public double investment(int period) {
        return sum(each -> each.investment(period));
    }

    /** The discounted value of the whole horizon, end value included. */
    public double objective(EndValue endValue) {
        return sum(each -> each.objective(endValue));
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
