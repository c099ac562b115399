package fleetplan.engine.scenario;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The rules for a scenario's classes. */
final class ClassChecks {
    private final EquipmentClass equipment;
    private final String path;
    private final Faults faults;

    private ClassChecks(EquipmentClass equipment, String path, Faults faults) {
        this.equipment = equipment;
        this.path = path;
        this.faults = faults;
    }

    static void check(List<EquipmentClass> classes, Faults faults) {
        faults.names(
                "classes", "class", classes.stream().map(EquipmentClass::name).toList(), Limits.CLASSES);
        for (int i = 0; i < classes.size(); i++) {
            new ClassChecks(classes.get(i), "classes[" + i + "].", faults).checkClass();
        }
        long units = classes.stream().mapToLong(EquipmentClass::units).sum();
        if (units > Limits.UNITS) {
            faults.add("classes", "There are %,d units; the limit is %,d.", units, Limits.UNITS);
        }
    }

    /** Whether there is a last age to hold other fields to. */
    static boolean hasAges(EquipmentClass equipment) {
        return equipment.curves().containsKey(Curve.RESALE) && equipment.lastAge() >= 1;
    }

    private void checkClass() {
        faults.positive(path + "price", equipment.price());
        checkGrowth(path + "growth.price", equipment.priceGrowth(), faults::positive);
        checkWhichCurves();
        equipment.curves().forEach(this::checkCurve);
        int lastAge = hasAges(equipment) ? equipment.lastAge() : Integer.MAX_VALUE;
        faults.ageOnCurves(path + "maxAge", equipment.maxAge(), equipment.name(), lastAge);
        faults.ageOnCurves(path + "life", equipment.life(), equipment.name(), lastAge);
        for (int i = 0; i < equipment.fleet().size(); i++) {
            FleetRow row = equipment.fleet().get(i);
            faults.between(path + "fleet[" + i + "].age", row.age(), 0, Limits.UNIT_AGE);
            faults.between(path + "fleet[" + i + "].count", row.count(), 0, Limits.UNITS);
        }
    }

    private void checkWhichCurves() {
        Set<Curve> given = equipment.curves().keySet();
        if (!hasAges(equipment)) {
            faults.add(path + "resale", "Give a resale value for age 0 and at least age 1.");
        } else if (equipment.lastAge() >= Limits.AGES) {
            faults.add(path + "resale", "There are %,d ages; the limit is %,d.", equipment.lastAge() + 1, Limits.AGES);
        }
        boolean inParts = given.contains(Curve.COST) || given.contains(Curve.REVENUE);
        if (given.contains(Curve.PROFIT) && inParts) {
            faults.add(path + "profit", "Give either profit, or cost and revenue, but not both.");
        } else if (!given.contains(Curve.PROFIT) && !inParts) {
            faults.add(path + "profit", "Give profit, cost or revenue by age.");
        }
    }

    private void checkCurve(Curve curve, ByAge byAge) {
        if (hasAges(equipment) && byAge.lastAge() != equipment.lastAge()) {
            faults.add(
                    path + curve.key(),
                    "Has %d values, but resale has %d. Give both for each age.",
                    byAge.lastAge() + 1,
                    equipment.lastAge() + 1);
        }
        for (int age = 0; age <= byAge.lastAge(); age++) {
            faults.amount(path + curve.key() + "[" + age + "]", byAge.values().get(age));
        }
        if (byAge.observedThrough() < -1 || byAge.observedThrough() > byAge.lastAge()) {
            faults.add(
                    path + "observedThrough." + curve.key(),
                    "Must be from -1 (all assumed) to the last age, %d.",
                    byAge.lastAge());
        }
        checkGrowth(path + "growth." + curve.key(), byAge.growth(), faults::amount);
    }

    private void checkGrowth(String field, Growth growth, BiConsumer<String, Double> checkMultiplier) {
        if (growth instanceof Growth.Rate rate) {
            faults.rate(field, rate.yearly());
        } else if (growth instanceof Growth.Multipliers multipliers) {
            if (multipliers.byPeriod().isEmpty()) {
                faults.add(field + ".multipliers", "Give at least one multiplier.");
            }
            for (int i = 0; i < multipliers.byPeriod().size(); i++) {
                checkMultiplier.accept(
                        field + ".multipliers[" + i + "]",
                        multipliers.byPeriod().get(i));
            }
        }
    }
}
