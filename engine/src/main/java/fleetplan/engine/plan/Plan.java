package fleetplan.engine.plan;

import java.util.List;

/** What every strategy yields: the units replaced by class, in the scenario's order, by period and by age. */
public record Plan(List<ClassPlan> classes) {
    public Plan {
        classes = List.copyOf(classes);
    }

    public int horizon() {
        return classes.get(0).horizon();
    }

    /** The same plan, cut off after some periods. */
    public Plan firstPeriods(int periods) {
        return new Plan(classes.stream().map(plan -> plan.firstPeriods(periods)).toList());
    }
}
