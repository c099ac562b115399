package fleetplan.engine.risk;

import fleetplan.engine.cash.Tolerance;
import java.util.Arrays;
import java.util.List;

/** The best long-run value in each future, and how many strategies share it. */
final class BestValues {
    private final double[] best;
    private final int[] sharers;

    private BestValues(double[] best, int[] sharers) {
        this.best = best;
        this.sharers = sharers;
    }

    static BestValues of(List<double[]> valuesByStrategy, int draws) {
        double[] best = new double[draws];
        int[] sharers = new int[draws];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (double[] values : valuesByStrategy) {
            Arrays.setAll(best, draw -> Math.max(best[draw], values[draw]));
        }
        BestValues found = new BestValues(best, sharers);
        for (double[] values : valuesByStrategy) {
            Arrays.setAll(sharers, draw -> sharers[draw] + (found.isBest(values, draw) ? 1 : 0));
        }
        return found;
    }

    double chanceBest(double[] values) {
        double wins = 0;
        for (int draw = 0; draw < best.length; draw++) {
            wins += isBest(values, draw) ? 1.0 / sharers[draw] : 0;
        }
        return wins / best.length;
    }

    double[] regrets(double[] values) {
        double[] regrets = new double[best.length];
        Arrays.setAll(regrets, draw -> isBest(values, draw) ? 0 : best[draw] - values[draw]);
        return regrets;
    }

    private boolean isBest(double[] values, int draw) {
        return Tolerance.equal(values[draw], best[draw], 0);
    }
}
