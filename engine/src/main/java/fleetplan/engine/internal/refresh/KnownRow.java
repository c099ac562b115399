package fleetplan.engine.internal.refresh;

import fleetplan.engine.internal.refresh.FleetChanges.Aspect;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Use;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row that the scenario had, with how many of its units the newer register has yet to account for. */
final class KnownRow {
    private final EquipmentClass equipment;
    private final FleetRow original;
    private final FleetRow moved;
    private final int periodsPassed;
    private int unmatched;

    /** {@code moved} is the same row at the new start, so many periods later. */
    KnownRow(EquipmentClass equipment, FleetRow original, FleetRow moved, int periodsPassed) {
        this.equipment = equipment;
        this.original = original;
        this.moved = moved;
        this.periodsPassed = periodsPassed;
        unmatched = original.count();
    }

    String className() {
        return equipment.name();
    }

    FleetRow row() {
        return moved;
    }

    int periodsPassed() {
        return periodsPassed;
    }

    int unmatched() {
        return unmatched;
    }

    /** Accounts for up to so many units, and gives how many that was. */
    int take(int wanted) {
        int taken = Math.min(wanted, unmatched);
        unmatched -= taken;
        return taken;
    }

    boolean isPinned() {
        return moved.isPinned();
    }

    /** Whether it was to join, leave or be replaced in the periods that have passed. */
    boolean wasDue() {
        Pins pins = original.facts().pins();
        return isWithin(pins.joinsIn(), periodsPassed)
                || isWithin(pins.leavesIn(), periodsPassed)
                || isWithin(pins.replaceIn(), periodsPassed);
    }

    /**
     * The listed row with what the register does not say filled in from this one.
     *
     * @param sameUnit false where another unit has taken over the position
     */
    RowFacts fill(RowFacts listed, EquipmentClass equipment, boolean sameUnit, boolean keepsCostFactor) {
        RowFacts known = moved.facts();
        boolean sameMeter = hasMeterOf(equipment.use());
        String with = known.pins().with();
        boolean isOffered = equipment.options().stream()
                .anyMatch(option -> option.className().equals(with));
        return new RowFacts(
                listed.label() == null && sameUnit ? known.label() : listed.label(),
                listed.group() == null ? known.group() : listed.group(),
                listed.use() == null && sameMeter ? known.use() : listed.use(),
                listed.meter() == null && sameMeter && sameUnit ? known.meter() : listed.meter(),
                sameUnit && keepsCostFactor ? known.costFactor() : listed.costFactor(),
                sameUnit
                        ? known.pins().buying(isOffered ? with : null)
                        : new Pins(null, null, known.pins().leavesIn(), null),
                sameUnit && equipment.overhaul() != null ? known.overhauls() : 0,
                listed.fuel() == null && sameUnit ? known.fuel() : listed.fuel());
    }

    boolean hasOtherReading(FleetRow listed) {
        return listed.facts().meter() != null
                && !listed.facts().meter().equals(original.facts().meter());
    }

    Set<Aspect> changesTo(EquipmentClass newClass, FleetRow row) {
        Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
        Double was = original.facts().meter();
        Double meter = row.facts().meter();
        note(aspects, Aspect.CLASS, !newClass.name().equals(className()));
        note(aspects, Aspect.AGE, row.age() != moved.age());
        note(aspects, Aspect.COUNT, row.count() != moved.count());
        note(aspects, Aspect.GROUP, differs(moved.facts().group(), row.facts().group()));
        note(aspects, Aspect.LABEL, differs(moved.facts().label(), row.facts().label()));
        note(
                aspects,
                Aspect.METER_FELL,
                was != null
                        && meter != null
                        && meter < was
                        && row.age() >= original.age()
                        && hasMeterOf(newClass.use()));
        return aspects;
    }

    private boolean hasMeterOf(@Nullable Use use) {
        return use != null
                && equipment.use() != null
                && use.unit() == equipment.use().unit();
    }

    /** A fact that was not known before has not changed. */
    private static boolean differs(@Nullable String known, @Nullable String listed) {
        return known != null && !Objects.equals(known, listed);
    }

    private static boolean isWithin(@Nullable Integer period, int periods) {
        return period != null && period <= periods;
    }

    private static void note(Set<Aspect> aspects, Aspect aspect, boolean holds) {
        if (holds) {
            aspects.add(aspect);
        }
    }
}
