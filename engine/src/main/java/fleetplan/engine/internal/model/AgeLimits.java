package fleetplan.engine.internal.model;

import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.PastLastAge;
import java.util.Objects;

/**
 * When a class's units may be kept or replaced, pins aside.
 *
 * @param endOfData the age from which a unit's later value is not known
 */
record AgeLimits(int minAge, int maxAge, int endOfData, Meter meter) {
    static AgeLimits of(EquipmentClass equipment, Meter meter) {
        return new AgeLimits(
                Objects.requireNonNullElse(equipment.minAge(), 0),
                Objects.requireNonNullElse(equipment.maxAge(), Integer.MAX_VALUE),
                equipment.pastLastAge() == PastLastAge.REPLACE ? equipment.lastAge() : Integer.MAX_VALUE,
                meter);
    }

    boolean allowKeeping(UnitProfile unit, int age, boolean needsLaterValue) {
        int counted = unit.reading().countedAge(age);
        return counted < maxAge && (counted < endOfData || !needsLaterValue) && !meter.isAtLimit(unit.reading(), age);
    }

    /** For a unit that may not be kept. */
    Reason reached(UnitProfile unit, int age) {
        if (unit.reading().countedAge(age) >= maxAge) {
            return Reason.AGE_LIMIT;
        }
        return meter.isAtLimit(unit.reading(), age) ? Reason.METER_LIMIT : Reason.END_OF_DATA;
    }
}
