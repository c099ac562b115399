package fleetplan.engine.internal.model;

/** What tells one {@link BackwardInduction} from another: how money counts, and how a cell is settled. */
public interface Terms {
    /** F_{H+1}. */
    double valueAtEnd(int column);

    Stage stage(int period);

    default Reward reward(int period) {
        return Reward.CASH_FLOW;
    }

    /** The weight of the next period's values. */
    double discount();

    /** Writes F_k of each of the stage's columns to {@code row}. A pair that is not allowed has the value minus infinity. */
    void settle(int period, Stage stage, double[] valueByPair, double[] row);
}
