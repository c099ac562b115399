package fleetplan.engine.internal.model;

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
        return age < maxAge && (age < endOfData || !needsLaterValue) && !meter.isAtLimit(unit.reading(), age);
    }
}
