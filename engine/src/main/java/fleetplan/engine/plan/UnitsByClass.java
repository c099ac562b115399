package fleetplan.engine.plan;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Action;
import fleetplan.engine.internal.model.CohortMove;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.EquipmentClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A projection's units, each counted under the class that it belongs to at the time, whichever class's position it fills. */
@Internal
public final class UnitsByClass {
    private final Map<String, List<Holder>> holders = new HashMap<>();

    /** Positions that can hold a class, with its index in their succession. */
    private record Holder(Trajectory trajectory, int classIndex) {
        boolean holds(int state) {
            return trajectory.model().classOf(state) == classIndex;
        }
    }

    private UnitsByClass() {}

    public static UnitsByClass of(Projection projection) {
        UnitsByClass units = new UnitsByClass();
        for (ClassProjection positions : projection.classes()) {
            List<EquipmentClass> held =
                    positions.cash().model().layout().succession().classes();
            for (int index = 0; index < held.size(); index++) {
                units.holders
                        .computeIfAbsent(held.get(index).name(), name -> new ArrayList<>())
                        .add(new Holder(positions.trajectory(), index));
            }
        }
        return units;
    }

    /** At the start of a period, before its decisions. */
    public AgeCounts fleet(String className, int period) {
        return total(
                className,
                holder -> holder.trajectory
                        .fleet(period)
                        .by(state ->
                                holder.holds(state) ? holder.trajectory.model().age(period, state) : -1));
    }

    /** The same without the units that have been overhauled. */
    public AgeCounts neverOverhauled(String className, int period) {
        return total(
                className,
                holder -> holder.trajectory.fleet(period).by(state -> {
                    int age = holder.trajectory.model().age(period, state);
                    return holder.holds(state) && holder.trajectory.model().countedAge(period, state) == age ? age : -1;
                }));
    }

    public AgeCounts replaced(String className, int period) {
        return total(className, holder -> {
            Cohorts.Builder byAge = new Cohorts.Builder();
            for (CohortMove move : holder.trajectory.step(period).moves()) {
                byAge.add(move.age(), move.action() == Action.REPLACE && holder.holds(move.state()) ? move.count() : 0);
            }
            return byAge.build();
        });
    }

    private AgeCounts total(String className, Function<Holder, Cohorts> byAge) {
        return AgeCounts.total(holders.getOrDefault(className, List.of()).stream()
                .map(byAge)
                .map(AgeCounts::new)
                .toList());
    }
}
