package fleetplan.engine.bellman;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Terms;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The value and the choice in every period and state of a model, when a {@link Rule} is followed to a horizon. */
@Internal
public final class ValueTable {
    private final PositionModel model;
    private final Horizon horizon;
    private final double[][] values;
    private final short[][] chosen;

    private ValueTable(PositionModel model, Horizon horizon) {
        this.model = model;
        this.horizon = horizon;
        values = new double[horizon.periods() + 1][];
        Arrays.setAll(values, row -> new double[model.columns(row + 1)]);
        chosen = new short[horizon.periods()][];
        Arrays.setAll(chosen, row -> new short[model.columns(row + 1)]);
    }

    /** The best choice in each cell. */
    public static ValueTable optimal(PositionModel model, Horizon horizon) {
        return of(model, horizon, Rule::optimal);
    }

    /** The model must already count any carbon price of the strategy. */
    public static ValueTable of(PositionModel model, Horizon horizon, Strategy.Tabular strategy) {
        return of(model, horizon, Rule.of(model, horizon, strategy));
    }

    /** The {@link #policy} of a strategy's table, which is worked out only if the strategy reads its values. */
    public static Policy policyOf(PositionModel model, Horizon horizon, Strategy.Tabular strategy) {
        Rule rule = Rule.of(model, horizon, strategy);
        return rule instanceof DueRule due
                ? due.policy()
                : of(model, horizon, rule).policy();
    }

    static ValueTable of(PositionModel model, Horizon horizon, Rule rule) {
        ValueTable table = new ValueTable(model, horizon);
        BackwardInduction.solve(model, horizon.periods(), table.new UnderRule(rule));
        return table;
    }

    /** Does in each state what the table says. */
    public Policy policy() {
        return Policy.byState(model, this::choice);
    }

    int horizon() {
        return horizon.periods();
    }

    /** F_k, in the money of period k. */
    public double value(int period, int state) {
        return values[period - 1][model.column(state)];
    }

    /** Of the best replacement, or of the best choice where none is allowed. */
    public double valueIfReplaced(int period, int state) {
        return bestReplacement(period, state)
                .map(index -> total(period, choices(period, state).get(index)))
                .orElse(value(period, state));
    }

    /** The index of the best replacement that is allowed. */
    Optional<Integer> bestReplacement(int period, int state) {
        Choices choices = choices(period, state);
        return IntStream.range(0, choices.size())
                .filter(index -> model.action(period, state, index) == Action.REPLACE
                        && choices.get(index).isAllowed())
                .boxed()
                .max(Comparator.comparingDouble(index -> total(period, choices.get(index))));
    }

    public int choice(int period, int state) {
        return chosen[period - 1][model.column(state)];
    }

    Choices choices(int period, int state) {
        return Choices.of(model, period, state, horizon);
    }

    /** d F_{k+1} after a choice. */
    double later(int period, Choice choice) {
        return model.discount() * value(period + 1, choice.next());
    }

    /** The sum that the induction weighed for a choice, or would have, were it allowed. */
    double total(int period, Choice choice) {
        return choice.cashFlow(model.operatingWeight()) + later(period, choice);
    }

    Decision decision(int period, int state) {
        Choices choices = choices(period, state);
        Choice keep = choices.get(Choices.KEEP);
        if (model.action(period, state, choice(period, state)) == Action.OVERHAUL) {
            return Decision.OVERHAUL;
        } else if (choice(period, state) != Choices.KEEP) {
            return keep.isAllowed() ? Decision.REPLACE : Decision.FORCED;
        }
        for (int index = Choices.KEEP + 1; index < choices.size(); index++) {
            Choice other = choices.get(index);
            if (other.isAllowed() && Tolerance.equal(value(period, state), total(period, other), model.price(period))) {
                return Decision.TIE;
            }
        }
        return Decision.KEEP;
    }

    /** Fills the table. */
    private final class UnderRule implements Terms {
        private final Rule rule;
        private final IntFunction<Stage> stages = Stage.oneAtATime(model, horizon);

        UnderRule(Rule rule) {
            this.rule = rule;
        }

        @Override
        public double valueAtEnd(int column) {
            values[horizon.periods()][column] = horizon.valueAtEnd(model, model.state(column));
            return values[horizon.periods()][column];
        }

        @Override
        public Stage stage(int period) {
            return stages.apply(period);
        }

        @Override
        public double discount() {
            return model.discount();
        }

        @Override
        public void settle(int period, Stage stage, double[] valueByPair, double[] row) {
            ValuedRow valued = new ValuedRow(model, period, valueByPair);
            short[] choices = chosen[period - 1];
            rule.choose(valued, choices);
            for (int column = 0; column < choices.length; column++) {
                row[column] = valued.value(column, choices[column]);
            }
            System.arraycopy(row, 0, values[period - 1], 0, choices.length);
        }
    }
}
