package fleetplan.engine.internal.model;

import java.util.Arrays;

/**
 * Bellman's equation, solved from the last period back:
 *
 * <pre>
 * F_k(state) = max over allowed choices of  sold - paid + w Pr_k(unit that works) + d F_{k+1}(that unit, a step older)
 * </pre>
 *
 * A strategy's table, the long-run table and the budget planner's priced tables differ only in their {@link Terms}.
 */
public final class BackwardInduction {
    /** The value of a choice that is not allowed. */
    public static final double RULED_OUT = Double.NEGATIVE_INFINITY;

    private BackwardInduction() {}

    /** Returns F_1 by column. Terms that need more of the table keep it as they settle it. */
    public static double[] solve(PositionModel model, int horizon, Terms terms) {
        int columns = model.columns(horizon + 1);
        double[] values = new double[columns + 1];
        Arrays.setAll(values, column -> column < columns ? terms.valueAtEnd(column) : RULED_OUT);
        double[] valueByPair = new double[columns * model.choices()];
        for (int period = horizon; period >= 1; period--) {
            Stage stage = terms.stage(period);
            evaluate(stage, terms.reward(period), terms.discount(), values, valueByPair);
            terms.settle(period, stage, valueByPair, values);
        }
        return values;
    }

    private static void evaluate(Stage stage, Reward reward, double discount, double[] later, double[] valueByPair) {
        for (int pair = 0; pair < stage.pairs(); pair++) {
            valueByPair[pair] = reward.of(stage, pair) + discount * later[stage.next(pair)];
        }
    }
}
