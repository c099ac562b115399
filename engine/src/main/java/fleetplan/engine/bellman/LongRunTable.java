package fleetplan.engine.bellman;

import fleetplan.engine.cash.UnitCash;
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
    private final double[] opening;
    private final double[] closing;

    private LongRunTable(double[] opening, double[] closing) {
        this.opening = opening;
        this.closing = closing;
    }

    public static LongRunTable of(UnitCash cash, int periods) {
        int last = Limits.longRunHorizon(periods, cash.lastAge());
        double[] row = new double[cash.lastAge() + 1];
        Arrays.setAll(row, age -> cash.resale(last + 1, age));
        double[] closing = row;
        for (int period = last; period >= 1; period--) {
            double saleChance = period > periods + cash.lastAge() ? 1.0 / (last + 2 - period) : 0;
            row = rowBefore(row, cash, period, saleChance, last);
            if (period == periods + 1) {
                closing = row;
            }
        }
        return new LongRunTable(row, closing);
    }

    private static double[] rowBefore(double[] next, UnitCash cash, int period, double saleChance, int last) {
        double[] row = new double[next.length];
        for (int age = 0; age < row.length; age++) {
            double best = BellmanTable.replace(cash, period, age, next);
            if (cash.mayKeep(period, age, last, EndValue.RESALE)) {
                best = Math.max(best, BellmanTable.keep(cash, period, age, next));
            }
            row[age] = saleChance * cash.resale(period, age) + (1 - saleChance) * best;
        }
        return row;
    }

    /** G_1(t). */
    public double opening(int age) {
        return opening[Math.min(age, opening.length - 1)];
    }

    /** G_{n+1}(t), in the money of period n + 1. */
    public double closing(int age) {
        return closing[Math.min(age, closing.length - 1)];
    }
}
