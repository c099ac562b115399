package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Place;
import java.util.List;
import java.util.Set;

/** The rules that hold a class's fields to its curves. */
final class ClassChecks {
    private ClassChecks() {}

    /** Whether there is a last age to hold other fields to. */
    static boolean hasAges(EquipmentClass equipment) {
        return equipment.curves().containsKey(Curve.RESALE) && equipment.lastAge() >= 1;
    }

    /** Whether the curves say nothing new past their last age. */
    static boolean endsAtLastAge(EquipmentClass equipment) {
        return hasAges(equipment) && equipment.pastLastAge() != PastLastAge.TREND;
    }

    /** Checks an age at which something happens, which the curves of its own class must reach. */
    static void checkAge(int age, Place at) {
        checkAge(at.enclosing(EquipmentClass.class), age, at);
    }

    static void checkAge(EquipmentClass equipment, int age, Place at) {
        if (endsAtLastAge(equipment) && age > equipment.lastAge()) {
            at.fault(
                    "The curves of \"%s\" end at age %d. Extend the curves to age %d, or use a lower age.",
                    equipment.name(), equipment.lastAge(), age);
        } else {
            ClassFields.AGE_ON_CURVES.check(age, at);
        }
    }

    static void checkWhichCurves(EquipmentClass equipment, Place at) {
        ByAge resale = equipment.curves().get(Curve.RESALE);
        CurveFields.BY_AGE.checkLength(resale == null ? List.of() : resale.values(), at.field("resale"));
        Set<Curve> given = equipment.curves().keySet();
        boolean inParts = given.contains(Curve.COST) || given.contains(Curve.REVENUE);
        if (given.contains(Curve.PROFIT) && inParts) {
            at.field("profit").fault("Give either profit, or cost and revenue, but not both.");
        } else if (!given.contains(Curve.PROFIT) && !inParts) {
            at.field("profit").fault("Give profit, cost or revenue by age.");
        }
    }

    static void checkValues(List<Double> values, Place at) {
        EquipmentClass equipment = at.enclosing(EquipmentClass.class);
        if (hasAges(equipment) && values.size() != equipment.lastAge() + 1) {
            at.fault(
                    "Has %d values, but resale has %d. Give both for each age.",
                    values.size(), equipment.lastAge() + 1);
        }
        CurveFields.BY_AGE.checkItems(values, at);
    }

    static void checkSalvage(List<Double> values, Place at) {
        if (!values.isEmpty()) {
            checkValues(values, at);
        }
    }

    static void checkObserved(Curve curve, int age, Place at) {
        ByAge byAge = at.enclosing(EquipmentClass.class).curves().get(curve);
        if (byAge != null && (age < -1 || age > byAge.lastAge())) {
            at.fault("Must be from -1 (all assumed) to the last age, %d.", byAge.lastAge());
        }
    }
}
