package fleetplan.engine.register;

import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.curves.LearnedCurves;
import fleetplan.engine.curves.StarterTerms;
import fleetplan.engine.internal.upkeep.ClassHistory;
import fleetplan.engine.internal.upkeep.ClassUpkeep;
import fleetplan.engine.internal.upkeep.UpkeepFit;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import fleetplan.engine.scenario.Use;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a register's classes the running costs, and its units the cost factors, that its records bear out. */
final class CostLearning {
    /** A class with no records takes the fleet's costs only if it is priced within this factor of some that has. */
    private static final double PRICE_REACH = 2;

    private final List<Listed> classes;
    private final UpkeepFit fit;
    private final int fleetRecords;
    private final DoubleSummaryStatistics recordedPrices;

    /** A class as it stands before any cost is learned, with the register's units for it. */
    record Listed(EquipmentClass equipment, MeteredClass metered) {}

    private CostLearning(List<Listed> classes, UpkeepFit fit) {
        this.classes = classes;
        this.fit = fit;
        fleetRecords = fit.records();
        recordedPrices = IntStream.range(0, classes.size())
                .filter(i -> fit.classes().get(i).records() > 0)
                .mapToDouble(i -> classes.get(i).equipment.price())
                .summaryStatistics();
    }

    /** Empty where too few units have costs. */
    static Optional<CostLearning> of(List<Listed> classes, double inflation) {
        return UpkeepFit.of(classes.stream().map(CostLearning::history).toList(), inflation)
                .map(fit -> new CostLearning(classes, fit));
    }

    /**
     * The class at this place with its units. A cost curve that is the user's own stays.
     *
     * @param downtime null to keep the class's share
     */
    EquipmentClass learned(int index, StarterTerms terms, @Nullable Double downtime) {
        Listed listed = classes.get(index);
        ClassUpkeep upkeep = fit.classes().get(index);
        EquipmentClass equipment = listed.equipment.toBuilder()
                .fleet(listed.metered.fleet(
                        unit -> Rounded.share(upkeep.units().get(unit).costFactor())))
                .build();
        LearnedCosts earlier = equipment.origin().costs();
        boolean isOpen = earlier != null
                || AssumedCurves.following(equipment, terms.step()).contains(Curve.COST);
        if (!isOpen || !isLikeThoseRecorded(equipment)) {
            return equipment;
        }
        int oldest = IntStream.range(0, upkeep.units().size())
                .filter(unit -> upkeep.units().get(unit).counts())
                .map(unit -> listed.metered.units().get(unit).record().age())
                .reduce(-1, Math::max);
        double share = downtime != null ? downtime : earlier == null ? 0 : earlier.downtime();
        return LearnedCurves.put(
                equipment.toBuilder()
                        .use(fitted(equipment.use(), upkeep))
                        .minAge(earlier == null ? minAge(equipment) : equipment.minAge())
                        .build(),
                new LearnedCurves.Line(upkeep.whenNew(), upkeep.yearlyRise(), oldest),
                new LearnedCosts(upkeep.records(), fleetRecords, Rounded.share(upkeep.ownWeight()), share),
                terms);
    }

    CostReport report() {
        return CostReport.of(classes, fit);
    }

    private boolean isLikeThoseRecorded(EquipmentClass equipment) {
        return equipment.price() >= recordedPrices.getMin() / PRICE_REACH
                && equipment.price() <= recordedPrices.getMax() * PRICE_REACH;
    }

    /** A poor record does not lower an assumed resale value, so without this a plan would trade nearly new units. */
    private static @Nullable Integer minAge(EquipmentClass equipment) {
        Integer life = equipment.life();
        return equipment.minAge() != null || life == null
                ? equipment.minAge()
                : Integer.valueOf(LearnedCurves.minAgeFor(life));
    }

    private static @Nullable Use fitted(@Nullable Use use, ClassUpkeep upkeep) {
        if (use == null) {
            return null;
        }
        Map<Curve, Double> wear = new EnumMap<>(use.wear());
        wear.put(Curve.COST, Rounded.share(upkeep.wear()));
        return new Use(
                use.unit(), use.perYear(), wear, Rounded.share(upkeep.variable()), use.life(), use.due(), use.max());
    }

    private static ClassHistory history(Listed listed) {
        return new ClassHistory(
                listed.equipment.price(),
                listed.metered.use(),
                listed.metered.units().stream()
                        .map(unit -> new ClassHistory.Unit(
                                unit.years(),
                                unit.use(),
                                unit.meter(),
                                unit.record().facts().yearlyCost(),
                                unit.record().facts().lifetimeCost()))
                        .toList());
    }
}
