package fleetplan.engine.bellman;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Terms;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Limits;
import java.util.Arrays;

/**
 * G, the value of a unit that is run at its best and sold at an evenly uncertain, distant date. It values every
 * closing fleet alike. With n reported periods and L = n + 5A:
 *
 * <pre>
 * G_{L+1}(t) = S_{L+1}(t)
 * G_k(t)     = q S_k(t) + (1 - q) max(keep, replace)      q = 1 / (L + 2 - k) for k &gt; n + A, else 0
 * </pre>
 */
public final class LongRunTable {
    private final ClassModel model;
    private final double[] opening;
    private final double[] closing;

    private LongRunTable(ClassModel model, double[] opening, double[] closing) {
        this.model = model;
        this.opening = opening;
        this.closing = closing;
    }

    public static LongRunTable of(UnitCash cash, int periods) {
        ClassModel model = cash.model();
        Horizon horizon = new Horizon(Limits.longRunHorizon(periods, cash.lastAge()), EndValue.RESALE);
        double[] closing = new double[model.columns(periods + 1)];
        Terms terms = new UncertainSale(model, horizon, periods, periods + cash.lastAge(), closing);
        return new LongRunTable(
                model,
                Arrays.copyOf(BackwardInduction.solve(model, horizon.periods(), terms), model.columns(1)),
                closing);
    }

    /** G_1(t). */
    public double opening(int age) {
        return opening[model.column(model.typical(age))];
    }

    /** G_{n+1}(t), in the money of period n + 1. */
    public double closing(int age) {
        return closing[model.column(model.typical(age))];
    }

    /** What a fleet is worth in period 1. */
    @Internal
    public double openingValue(Cohorts fleet) {
        return fleet.sum(state -> opening[model.column(state)]);
    }

    /** What a fleet is worth in period n + 1, in that period's money. */
    @Internal
    public double closingValue(Cohorts fleet) {
        return fleet.sum(state -> closing[model.column(state)]);
    }

    /** Writes the row of the period after the reported ones to {@code closing}. */
    private static final class UncertainSale implements Terms {
        private final PositionModel model;
        private final Horizon horizon;
        private final int periods;
        private final int lastWithoutSale;
        private final double[] closing;

        UncertainSale(PositionModel model, Horizon horizon, int periods, int lastWithoutSale, double[] closing) {
            this.model = model;
            this.horizon = horizon;
            this.periods = periods;
            this.lastWithoutSale = lastWithoutSale;
            this.closing = closing;
        }

        @Override
        public double valueAtEnd(int column) {
            return horizon.valueAtEnd(model, model.state(column));
        }

        @Override
        public Stage stage(int period) {
            return Stage.of(model, period, horizon);
        }

        @Override
        public double discount() {
            return model.discount();
        }

        @Override
        public void settle(int period, Stage stage, double[] valueByPair, double[] row) {
            int choices = model.choices();
            Arrays.fill(row, 0, stage.columns(), BackwardInduction.RULED_OUT);
            for (int choice = 0; choice < choices; choice++) {
                for (int column = 0; column < stage.columns(); column++) {
                    row[column] = Math.max(row[column], valueByPair[column * choices + choice]);
                }
            }
            if (period > lastWithoutSale) {
                double saleChance = 1.0 / (horizon.periods() + 2 - period);
                for (int column = 0; column < stage.columns(); column++) {
                    row[column] =
                            saleChance * model.resale(period, model.state(column)) + (1 - saleChance) * row[column];
                }
            }
            if (period == periods + 1) {
                System.arraycopy(row, 0, closing, 0, closing.length);
            }
        }
    }
}
