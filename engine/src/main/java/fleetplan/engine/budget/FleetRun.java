package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole fleet taken forward some periods, for plans whose classes compete for money. Immutable. */
final class FleetRun {
    /** The units of one class and true age. */
    record Group(int classIndex, UnitCash cash, int age, int count) {}

    private record History(
            List<AgeCounts> replaced, @Nullable History earlier) {}

    private final BudgetProblem problem;
    private final List<AgeCounts> fleets;
    private final @Nullable History history;

    FleetRun(BudgetProblem problem) {
        this(
                problem,
                IntStream.range(0, problem.cash().size())
                        .mapToObj(problem::start)
                        .toList(),
                null);
    }

    private FleetRun(BudgetProblem problem, List<AgeCounts> fleets, @Nullable History history) {
        this.problem = problem;
        this.fleets = fleets;
        this.history = history;
    }

    /** The units now in each class. */
    List<AgeCounts> fleets() {
        return fleets;
    }

    /** The groups now in the fleet, in class order and oldest first. */
    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < fleets.size(); i++) {
            AgeCounts fleet = fleets.get(i);
            for (int group = fleet.groups() - 1; group >= 0; group--) {
                groups.add(new Group(i, problem.cash().get(i), fleet.age(group), fleet.count(group)));
            }
        }
        return groups;
    }

    /** One period later. {@code units} says how many of each of {@link #groups} are replaced. */
    FleetRun after(int[] units) {
        PrimitiveIterator.OfInt next = Arrays.stream(units).iterator();
        List<AgeCounts> replaced = new ArrayList<>(fleets.size());
        List<AgeCounts> later = new ArrayList<>(fleets.size());
        for (AgeCounts fleet : fleets) {
            AgeCounts leaving = fleet.select((age, count) -> next.nextInt());
            replaced.add(leaving);
            later.add(fleet.afterPeriod(leaving));
        }
        return new FleetRun(problem, later, new History(replaced, history));
    }

    Plan plan() {
        ArrayDeque<List<AgeCounts>> byPeriod = new ArrayDeque<>();
        for (History period = history; period != null; period = period.earlier) {
            byPeriod.addFirst(period.replaced);
        }
        return problem.eachClass(i ->
                new ClassPlan(byPeriod.stream().map(replaced -> replaced.get(i)).toList()));
    }
}
