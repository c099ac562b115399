package fleetplan.engine.internal.capital;

import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.schedule.Overdue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A department's part of a plan. Money is net of resale and undiscounted.
 *
 * @param name empty for the rows that have none
 * @param units today
 * @param backlog at the end of the reported periods
 */
public record Department(
        String name, long units, long firstYearReplaced, double firstYearCost, double totalCost, double backlog) {

    /** The dearest first; empty where no row names a department. */
    public static List<Department> of(Scenario scenario, Projection projection) {
        if (!scenario.anyRow(row -> !row.facts().groupOrNone().isEmpty())) {
            return List.of();
        }
        Map<String, Department> byName = new TreeMap<>();
        for (ClassProjection each : projection.classes()) {
            RowTrace.follow(each, scenario.periods(), (traced, row, count) -> {
                Department part = part(scenario, each.cash().model(), traced, row, count);
                byName.merge(part.name, part, Department::plus);
            });
        }
        return byName.values().stream()
                .sorted(Comparator.comparingDouble(Department::totalCost).reversed())
                .toList();
    }

    private static Department part(Scenario scenario, ClassModel model, PositionMove traced, FleetRow row, int count) {
        int period = traced.period();
        int state = traced.move().state();
        Action action = traced.move().action();
        boolean inFirstYear = period <= scenario.step().perYear();
        boolean isLeftOverdue =
                period == scenario.periods() && action == Action.KEEP && Overdue.isDue(model, period, state);
        double cost = count * traced.choice().investment();
        return new Department(
                row.facts().groupOrNone(),
                (period == 1 && model.age(1, state) != PositionModel.EMPTY) ? count : 0,
                (inFirstYear && action == Action.REPLACE) ? count : 0,
                inFirstYear ? cost : 0,
                cost,
                isLeftOverdue ? count * Overdue.cost(model, period, state) : 0);
    }

    /** Both together, under this one's name. */
    public Department plus(Department other) {
        return new Department(
                name,
                units + other.units,
                firstYearReplaced + other.firstYearReplaced,
                firstYearCost + other.firstYearCost,
                totalCost + other.totalCost,
                backlog + other.backlog);
    }
}
