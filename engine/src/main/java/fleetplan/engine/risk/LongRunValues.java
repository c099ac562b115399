package fleetplan.engine.risk;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.solve.Result;
import java.util.List;

/** The figure that strategies are compared on, summed over the classes. */
final class LongRunValues {
    private LongRunValues() {}

    static double of(Projection projection, int periods, List<LongRunTable> longRun) {
        double value = 0;
        for (int i = 0; i < longRun.size(); i++) {
            value += projection.classes().get(i).longRunValue(periods, longRun.get(i));
        }
        return value;
    }

    /** The value of a course with no long-run loss. */
    static double ofBestCourse(Result result) {
        double value = 0;
        for (UnitCash cash : result.cash()) {
            LongRunTable longRun = LongRunTable.of(cash, result.scenario().periods());
            value += longRun.openingValue(cash.model().start());
        }
        return value;
    }
}
