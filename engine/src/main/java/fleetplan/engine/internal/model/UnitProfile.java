package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.TableLayout;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of unit in a position: all that its future depends on but its age.
 *
 * @param classIndex in the succession
 * @param firstAge in period 1, for one of today's units
 * @param pins only today's units have any but {@code leavesIn}
 * @param job of its successors; see {@link TableLayout}
 * @param isTypical whether it has its class's own figures
 * @param overhauled the same unit after one more overhaul; null where it may have no more
 */
record UnitProfile(
        int classIndex,
        int firstAge,
        Meter.Reading reading,
        double costFactor,
        Dates pins,
        int job,
        boolean isTypical,
        @Nullable UnitProfile overhauled) {

    /** {@link Pins} with {@link #NEVER} for no period. */
    record Dates(
            int keptThrough,
            int replaceIn,
            int leavesIn,
            int joinsIn,
            @Nullable String with) {
        static final int NEVER = 0;
        static final Dates NONE = new Dates(NEVER, NEVER, NEVER, NEVER, null);

        static Dates of(Pins pins) {
            return pins.equals(Pins.NONE)
                    ? NONE
                    : new Dates(
                            pins.keptThrough(),
                            orNever(pins.replaceIn()),
                            orNever(pins.leavesIn()),
                            orNever(pins.joinsIn()),
                            pins.with());
        }

        private static int orNever(@Nullable Integer period) {
            return period == null ? NEVER : period;
        }
    }

    /** A unit that is bought for a job. */
    static UnitProfile successor(
            int classIndex, EquipmentClass equipment, Meter meter, TableLayout.Job job, int jobIndex) {
        return new UnitProfile(
                        classIndex,
                        0,
                        meter.reading(0, null, job.use()),
                        1,
                        Dates.of(new Pins(null, null, job.leavesIn(), null)),
                        jobIndex,
                        job.equals(TableLayout.Job.typicalOf(equipment)),
                        null)
                .after(0, equipment.overhaul());
    }

    static UnitProfile today(TableLayout.Today today, EquipmentClass equipment, Meter meter) {
        RowFacts facts = today.facts();
        Meter.Reading reading = meter.reading(today.age(), facts.meter(), facts.use());
        return new UnitProfile(
                        0, today.age(), reading, facts.costFactor(), Dates.of(facts.pins()), today.job(), false, null)
                .after(facts.overhauls(), equipment.overhaul());
    }

    /** It and what further overhauls make of it, in order. */
    Stream<UnitProfile> withOverhauls() {
        return Stream.iterate(this, Objects::nonNull, UnitProfile::overhauled);
    }

    private UnitProfile after(int overhauls, @Nullable Overhaul overhaul) {
        if (overhaul == null) {
            return this;
        }
        return new UnitProfile(
                classIndex,
                firstAge,
                reading.withStepsOff(overhauls * overhaul.takesOff()),
                costFactor,
                pins,
                job,
                isTypical && overhauls == 0,
                overhauls < overhaul.times() ? after(overhauls + 1, overhaul) : null);
    }
}
