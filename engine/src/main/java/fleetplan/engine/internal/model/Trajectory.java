package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EndValue;
import java.util.List;

/** Where a {@link ForwardPass} took a class's positions, and what that is worth. */
public record Trajectory(PositionModel model, Cohorts start, List<ForwardPass.Step> steps) {
    public Trajectory {
        steps = List.copyOf(steps);
    }

    /** The model's own starting fleet under a policy. */
    public static Trajectory of(PositionModel model, int horizon, Policy policy) {
        return new ForwardPass(model).run(model.start(), horizon, policy);
    }

    public int horizon() {
        return steps.size();
    }

    public ForwardPass.Step step(int period) {
        return steps.get(period - 1);
    }

    public Moves moves() {
        return new Moves(steps.stream().map(ForwardPass.Step::moves).toList());
    }

    /** Before the period's choices, for periods 1 to the horizon + 1. */
    public Cohorts fleet(int period) {
        return period == 1 ? start : step(period - 1).next();
    }

    /** A period's operating result less its investment, valued at the period's start. */
    public double cashFlow(int period) {
        return model.operatingWeight() * step(period).operating() - step(period).investment();
    }

    /** The first periods' cash flows, discounted to the start of period 1. */
    public double presentValue(int periods) {
        double value = 0;
        for (int period = periods; period >= 1; period--) {
            value = cashFlow(period) + model.discount() * value;
        }
        return value;
    }

    /** The present value of the first periods and of a sum that comes after them. */
    public double presentValue(int periods, double closingValue) {
        return presentValue(periods) + StrictMath.pow(model.discount(), periods) * closingValue;
    }

    /** What the whole horizon's emissions cost at a carbon price, discounted as running costs are. */
    public double carbonCost(Carbon carbon) {
        double cost = 0;
        for (int period = horizon(); period >= 1; period--) {
            cost = model.operatingWeight() * carbon.price(period) * step(period).emissions() + model.discount() * cost;
        }
        return cost;
    }

    /** The discounted value of the whole horizon, end value included. */
    public double objective(EndValue endValue) {
        Horizon horizon = new Horizon(horizon(), endValue);
        return presentValue(horizon(), fleet(horizon() + 1).sum(state -> horizon.valueAtEnd(model, state)));
    }
}
