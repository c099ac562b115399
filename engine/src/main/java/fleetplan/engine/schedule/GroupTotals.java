package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.PositionMove;
import fleetplan.engine.internal.model.PositionTrace;
import fleetplan.engine.internal.model.Positions;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.FleetRow;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A department's part of a plan, by period and undiscounted.
 *
 * @param name empty for the rows that have none
 */
@Internal
public record GroupTotals(String name, List<Double> investment, List<Double> operating) {
    public GroupTotals {
        investment = List.copyOf(investment);
        operating = List.copyOf(operating);
    }

    /** In the order in which the rows first name them; empty where no row names one. */
    public static List<GroupTotals> of(Projection projection, int periods) {
        Map<String, Integer> indexOfName = new LinkedHashMap<>();
        for (ClassProjection each : projection.classes()) {
            each.cash().equipment().fleet().forEach(row -> indexOfName.putIfAbsent(groupOf(row), indexOfName.size()));
        }
        if (indexOfName.keySet().stream().allMatch(String::isEmpty)) {
            return List.of();
        }
        double[][] investment = new double[indexOfName.size()][periods];
        double[][] operating = new double[indexOfName.size()][periods];
        for (ClassProjection each : projection.classes()) {
            int[] groupOfRow = each.cash().equipment().fleet().stream()
                    .mapToInt(row -> indexOfName.getOrDefault(groupOf(row), 0))
                    .toArray();
            Positions positions = new Positions(each.cash().model());
            PositionTrace trace = new PositionTrace(each.trajectory());
            for (int period = 1; period <= periods; period++) {
                for (PositionMove traced : trace.nextPeriodWithKeeping()) {
                    positions.forEachRow(traced.positions(), (row, count) -> {
                        investment[groupOfRow[row]][traced.period() - 1] +=
                                count * traced.choice().investment();
                        operating[groupOfRow[row]][traced.period() - 1] +=
                                count * traced.choice().operating();
                    });
                }
            }
        }
        return indexOfName.entrySet().stream()
                .map(group -> new GroupTotals(
                        group.getKey(), boxed(investment[group.getValue()]), boxed(operating[group.getValue()])))
                .toList();
    }

    private static String groupOf(FleetRow row) {
        return row.facts().groupOrNone();
    }

    private static List<Double> boxed(double[] amounts) {
        return Arrays.stream(amounts).boxed().toList();
    }
}
