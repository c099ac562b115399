package fleetplan.engine.internal.capital;

import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.FleetRow;
import java.util.List;

/** Goes through what each row of a class does in each period, keeping included. */
final class RowTrace {
    private RowTrace() {}

    @FunctionalInterface
    interface Visitor {
        void visit(PositionMove traced, FleetRow row, int count);
    }

    static void follow(ClassProjection projection, int periods, Visitor visitor) {
        List<FleetRow> rows = projection.cash().equipment().fleet();
        Positions positions = new Positions(projection.cash().model());
        PositionTrace trace = new PositionTrace(projection.trajectory());
        for (int period = 1; period <= periods; period++) {
            for (PositionMove traced : trace.nextPeriodWithKeeping()) {
                positions.forEachRow(traced.positions(), (row, count) -> visitor.visit(traced, rows.get(row), count));
            }
        }
    }
}
