package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.ReachableStages;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The choices that a fleet can reach, tabulated with what they use of each limit. The multiplier search reads them
 * hundreds of times, so they are kept, up to a bound on memory. None of it depends on the limits' amounts.
 */
final class Tabulation {
    /** About 50 MB under one limit. The classes past it are tabulated again each time. */
    private static final long MAX_KEPT_PAIRS = 2_500_000;

    private final List<PositionModel> models;
    private final Horizon horizon;
    private final List<Resource> resources;
    private final List<TabulatedClass> kept = new ArrayList<>();
    private final boolean[] canFall;
    private final double[] usageCap;
    private long pairs;

    private Tabulation(List<PositionModel> models, Horizon horizon, Constraints constraints) {
        this.models = models;
        this.horizon = horizon;
        resources = constraints.limits().stream().map(Limit::resource).toList();
        canFall = new boolean[resources.size()];
        usageCap = new double[constraints.rows()];
    }

    static Tabulation of(List<PositionModel> models, Horizon horizon, Constraints constraints) {
        Tabulation tabulation = new Tabulation(models, horizon, constraints);
        for (int i = 0; i < models.size(); i++) {
            int units = models.get(i).start().units();
            TabulatedClass each =
                    tabulation.tabulate(i, (stage, period) -> tabulation.measure(stage, period, units, constraints));
            tabulation.pairs += (long) each.places() * each.choices();
            if (tabulation.pairs <= MAX_KEPT_PAIRS) {
                tabulation.kept.add(each);
            }
        }
        return tabulation;
    }

    private void measure(Stage stage, int period, int units, Constraints constraints) {
        for (int limit = 0; limit < resources.size(); limit++) {
            double highest = 0;
            for (int pair = 0; pair < stage.pairs(); pair++) {
                double used = stage.isAllowed(pair) ? stage.usage(limit, pair) : 0;
                canFall[limit] |= used < 0;
                highest = used > highest ? used : highest;
            }
            usageCap[constraints.row(limit, period)] += 2 * highest * units;
        }
    }

    /** Of all classes and periods. */
    long pairs() {
        return pairs;
    }

    TabulatedClass ofClass(int classIndex) {
        return classIndex < kept.size() ? kept.get(classIndex) : tabulate(classIndex, (stage, period) -> {});
    }

    private TabulatedClass tabulate(int classIndex, ObjIntConsumer<Stage> onWhole) {
        PositionModel model = models.get(classIndex);
        return new TabulatedClass(model, horizon, ReachableStages.of(model, horizon, resources, onWhole));
    }

    /** Whether some choice uses less than nothing of a limit, as a sale above the price does. */
    boolean canFall(int limit) {
        return canFall[limit];
    }

    /** By row, more than any plan can use: twice the usage if every position always made its heaviest choice. */
    double[] usageCap() {
        return usageCap.clone();
    }
}
