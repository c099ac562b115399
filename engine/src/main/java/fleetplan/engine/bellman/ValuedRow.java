package fleetplan.engine.bellman;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.PositionModel;

/** One period of a table, with every choice valued. A tie goes to the earlier choice. */
final class ValuedRow {
    private final PositionModel model;
    private final int period;
    private final double[] valueByPair;
    private final int choices;
    private final double price;

    ValuedRow(PositionModel model, int period, double[] valueByPair) {
        this.model = model;
        this.period = period;
        this.valueByPair = valueByPair;
        choices = model.choices();
        price = model.price(period);
    }

    int period() {
        return period;
    }

    boolean isTypical(int column) {
        return model.isTypical(period, model.state(column));
    }

    int classOf(int column) {
        return model.classOf(model.state(column));
    }

    /** As counted after overhauls. */
    int age(int column) {
        return model.countedAge(period, model.state(column));
    }

    Action action(int column, int choice) {
        return model.action(period, model.state(column), choice);
    }

    double value(int column, int choice) {
        return valueByPair[column * choices + choice];
    }

    int best(int column) {
        int best = Choices.KEEP;
        int choice = Choices.KEEP;
        while (++choice != choices) {
            best = beats(value(column, choice), value(column, best)) ? choice : best;
        }
        return best;
    }

    /** As {@link #best} where no replacement is allowed. */
    int bestReplacement(int column) {
        int best = Choices.KEEP;
        double bestValue = BackwardInduction.RULED_OUT;
        for (int choice = Choices.KEEP + 1; choice < choices; choice++) {
            if (action(column, choice) == Action.REPLACE && beats(value(column, choice), bestValue)) {
                best = choice;
                bestValue = value(column, choice);
            }
        }
        return best == Choices.KEEP ? best(column) : best;
    }

    private boolean beats(double value, double other) {
        return value > other && (other == BackwardInduction.RULED_OUT || !Tolerance.equal(value, other, price));
    }
}
