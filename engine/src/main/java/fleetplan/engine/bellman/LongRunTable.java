package fleetplan.engine.bellman;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.BackwardInduction;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Stage;
import fleetplan.engine.internal.model.Terms;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.TableLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * G, the value of a unit that is run at its best and sold at an evenly uncertain, distant date. It values every
 * closing fleet alike. With n reported periods, A the greatest among the classes that a position can
 * hold, and L = n + 5A:
 *
 * <pre>
 * G_{L+1}(t) = S_{L+1}(t)
 * G_k(t)     = q S_k(t) + (1 - q) max(keep, replace)      q = 1 / (L + 2 - k) for k &gt; n + A, else 0
 * </pre>
 */
public final class LongRunTable {
    private static final long MAX_CELLS_ON_ONE_THREAD = 2_000_000;

    private final int oldestTypical;
    private final boolean isByAge;
    private final double[] opening;
    private final double[] closing;

    // It does not hold its model, which is far larger.
    private LongRunTable(TableLayout layout, double[] opening, double[] closing) {
        oldestTypical = layout.oldestTypical();
        isByAge = layout.isByAge();
        this.opening = opening;
        this.closing = closing;
    }

    public static LongRunTable of(UnitCash cash, int periods) {
        ClassModel model = cash.model();
        Horizon horizon = new Horizon(model.layout().longRunHorizon(periods), EndValue.RESALE);
        double[] closing = new double[model.columns(periods + 1)];
        Terms terms = new UncertainSale(
                model, horizon, periods, periods + model.layout().succession().lastAge(), closing);
        return new LongRunTable(
                model.layout(),
                Arrays.copyOf(BackwardInduction.solve(model, horizon.periods(), terms), model.columns(1)),
                closing);
    }

    /** One for each class. Large ones are worked out side by side. */
    @Internal
    public static List<LongRunTable> of(List<UnitCash> cash, int periods) {
        long cells = cash.stream()
                .map(each -> each.model().layout())
                .mapToLong(layout -> layout.cells(layout.longRunHorizon(periods)))
                .sum();
        return (cells > MAX_CELLS_ON_ONE_THREAD ? cash.parallelStream() : cash.stream())
                .map(each -> of(each, periods))
                .toList();
    }

    /** G_1(t). */
    public double opening(int age) {
        return opening[Math.min(age, oldestTypical)];
    }

    /** G_{n+1}(t), in the money of period n + 1. */
    public double closing(int age) {
        return closing[Math.min(age, oldestTypical)];
    }

    /** What a fleet is worth in period 1. */
    @Internal
    public double openingValue(Cohorts fleet) {
        return fleet.sum(state -> opening[column(state)]);
    }

    /** What a fleet is worth in period n + 1, in that period's money. */
    @Internal
    public double closingValue(Cohorts fleet) {
        return fleet.sum(state -> closing[column(state)]);
    }

    /** How many numbers it holds. */
    @Internal
    public int size() {
        return opening.length + closing.length;
    }

    private int column(int state) {
        return isByAge ? Math.min(state, oldestTypical) : state;
    }

    /** Writes the row of the period after the reported ones to {@code closing}. */
    private static final class UncertainSale implements Terms {
        private final PositionModel model;
        private final Horizon horizon;
        private final int periods;
        private final int lastWithoutSale;
        private final double[] closing;
        private final IntFunction<Stage> stages;

        UncertainSale(PositionModel model, Horizon horizon, int periods, int lastWithoutSale, double[] closing) {
            this.model = model;
            this.horizon = horizon;
            this.periods = periods;
            this.lastWithoutSale = lastWithoutSale;
            this.closing = closing;
            stages = Stage.oneAtATime(model, horizon);
        }

        @Override
        public double valueAtEnd(int column) {
            return model.resale(horizon.periods() + 1, model.state(column));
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
            int choices = model.choices();
            double saleChance = period > lastWithoutSale ? 1.0 / (horizon.periods() + 2 - period) : 0;
            for (int column = 0, pair = 0; column < stage.columns(); column++) {
                double best = valueByPair[pair++];
                for (int choice = Choices.KEEP + 1; choice < choices; choice++, pair++) {
                    best = valueByPair[pair] > best ? valueByPair[pair] : best;
                }
                row[column] = saleChance * stage.resale(column) + (1 - saleChance) * best;
            }
            if (period == periods + 1) {
                System.arraycopy(row, 0, closing, 0, closing.length);
            }
        }
    }
}
