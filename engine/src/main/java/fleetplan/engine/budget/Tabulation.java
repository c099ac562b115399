package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * The choices that a fleet can reach, tabulated with what they use of each limit. The multiplier search reads them
 * hundreds of times, so they are kept, up to a bound on memory. None of it depends on the limits' amounts.
 */
final class Tabulation {
    /** About 30 MB under one limit. The classes past it are tabulated again each time. */
    private static final long MAX_KEPT_PAIRS = 1_500_000;

    private final List<PositionModel> models;
    private final Horizon horizon;
    private final List<Resource> resources;
    private final List<List<Stage>> kept = new ArrayList<>();
    private final boolean[] canFall;
    private final double[] usageCap;

    private Tabulation(List<PositionModel> models, Horizon horizon, Constraints constraints) {
        this.models = models;
        this.horizon = horizon;
        resources = constraints.limits().stream().map(Limit::resource).toList();
        canFall = new boolean[resources.size()];
        usageCap = new double[constraints.rows()];
    }

    static Tabulation of(List<PositionModel> models, Horizon horizon, Constraints constraints) {
        Tabulation tabulation = new Tabulation(models, horizon, constraints);
        long pairs = 0;
        for (int i = 0; i < models.size(); i++) {
            List<Stage> stages = tabulation.stages(i);
            tabulation.measure(stages, models.get(i).start().units(), constraints);
            pairs += stages.stream().mapToLong(Stage::pairs).sum();
            if (pairs <= MAX_KEPT_PAIRS) {
                tabulation.kept.add(stages);
            }
        }
        return tabulation;
    }

    private void measure(List<Stage> stages, int units, Constraints constraints) {
        for (int limit = 0; limit < resources.size(); limit++) {
            for (int period = 1; period <= stages.size(); period++) {
                double highest = 0;
                Stage stage = stages.get(period - 1);
                for (int pair = 0; pair < stage.pairs(); pair++) {
                    double used = stage.usage(limit, pair);
                    canFall[limit] |= used < 0;
                    highest = used > highest ? used : highest;
                }
                usageCap[constraints.row(limit, period)] += 2 * highest * units;
            }
        }
    }

    /** A class's stages from period 1, with their usage by limit. */
    List<Stage> stages(int classIndex) {
        return classIndex < kept.size()
                ? kept.get(classIndex)
                : Stage.allReachable(models.get(classIndex), horizon, resources);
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
