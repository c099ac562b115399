package fleetplan.engine.plan;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Moves;
import java.util.List;

/** What every strategy yields: the moves of each class, in the scenario's order. */
public record Plan(List<ClassPlan> classes) {
    public Plan {
        classes = List.copyOf(classes);
    }

    @Internal
    public static Plan of(List<Moves> byClass) {
        return new Plan(byClass.stream().map(ClassPlan::new).toList());
    }

    public int horizon() {
        return classes.get(0).horizon();
    }

    /** The same plan, cut off after some periods. */
    public Plan firstPeriods(int periods) {
        return new Plan(classes.stream().map(plan -> plan.firstPeriods(periods)).toList());
    }
}
