package fleetplan.engine.solve;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.bellman.ValueTable;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Carbon;
import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.ForwardPass;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.Strategy;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A class's long-run table, and the course of its fleet under each strategy that some result still holds. */
@Internal
public final class SolvedClass {

    private final LongRunTable longRun;

    /** Held weakly, so they take no memory beyond that of the results. */
    private final Map<Course, WeakReference<List<ForwardPass.Step>>> courses = new ConcurrentHashMap<>();

    private record Course(Strategy unnamed, Horizon horizon) {}

    SolvedClass(LongRunTable longRun) {
        this.longRun = longRun;
    }

    public LongRunTable longRun() {
        return longRun;
    }

    /** Where a strategy's table takes the starting fleet. */
    static Trajectory follow(ClassModel model, Strategy.Tabular strategy, Horizon horizon) {
        return Trajectory.of(
                model, horizon.periods(), ValueTable.policyOf(model.counting(Carbon.of(strategy)), horizon, strategy));
    }

    /** As {@link #follow}, for a model of this class. */
    Trajectory recallOrFollow(ClassModel model, Strategy.Tabular strategy, Horizon horizon) {
        Course course = new Course(strategy.with("Strategy", null), horizon);
        WeakReference<List<ForwardPass.Step>> held = courses.get(course);
        List<ForwardPass.Step> steps = held == null ? null : held.get();
        if (steps != null) {
            return new Trajectory(model, model.start(), steps);
        }
        Trajectory followed = follow(model, strategy, horizon);
        courses.values().removeIf(each -> each.refersTo(null));
        courses.put(course, new WeakReference<>(followed.steps()));
        return followed;
    }
}
