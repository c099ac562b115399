package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.TableLayout;
import org.jspecify.annotations.Nullable;

/**
 * What tells a unit from the typical one of its class and age.
 *
 * @param firstAge in period 1, for one of today's units
 * @param keptThrough the last period through which it is pinned to stay
 * @param replaceIn like the other periods, {@link #NEVER} where it is not pinned
 * @param job of its successors; see {@link TableLayout}
 */
record UnitProfile(
        int firstAge,
        Meter.Reading reading,
        double costFactor,
        int keptThrough,
        int replaceIn,
        int leavesIn,
        int joinsIn,
        int job,
        boolean isTypical) {
    static final int NEVER = 0;

    /** A unit that is bought new for a job. */
    static UnitProfile successor(TableLayout.Job job, int index, Meter meter) {
        return new UnitProfile(
                0,
                meter.reading(0, null, job.use()),
                1,
                NEVER,
                NEVER,
                orNever(job.leavesIn()),
                NEVER,
                index,
                index == TableLayout.TYPICAL_JOB);
    }

    static UnitProfile today(TableLayout.Today today, Meter meter) {
        RowFacts facts = today.facts();

        return new UnitProfile(
                today.age(),
                meter.reading(today.age(), facts.meter(), facts.use()),
                facts.costFactor(),
                facts.pins().keptThrough(),
                orNever(facts.pins().replaceIn()),
                orNever(facts.pins().leavesIn()),
                orNever(facts.pins().joinsIn()),
                today.job(),
                false);
    }

    private static int orNever(@Nullable Integer period) {
        return period == null ? NEVER : period;
    }
}
