package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import fleetplan.engine.scenario.PastLastAge;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** A class's cost curve as it was learned from a register, and the share for downtime that is added to it. */
@Internal
public final class LearnedCurves {
    /** Curves are drawn out to show a long economic life, but no further than this, since tables grow with them. */
    private static final int MAX_AGE_TO_SHOW_LIFE = 30;

    /**
     * A typical unit's cost a year.
     *
     * @param observedThrough the oldest age with a record, in steps; -1 where the class has none
     */
    public record Line(double whenNew, double yearlyRise, int observedThrough) {}

    private LearnedCurves() {}

    /** The class with this cost, plus the downtime of {@code basis}, in place of its own. */
    public static EquipmentClass put(EquipmentClass equipment, Line line, LearnedCosts basis, StarterTerms terms) {
        // The life is longest with no downtime, to which the share may be lowered later.
        EquipmentClass far = withLine(equipment, line, new LearnedCosts(0, 0, 0, 0), terms, MAX_AGE_TO_SHOW_LIFE);
        return withLine(
                equipment,
                line,
                basis,
                terms,
                Math.min(far.lastAge(), terms.economicLife(far).periods() + 2));
    }

    /** The class with another share for downtime; unchanged unless its cost is as it was learned. */
    public static EquipmentClass withDowntime(EquipmentClass equipment, double share) {
        LearnedCosts basis = equipment.origin().costs();
        ByAge cost = equipment.curves().get(Curve.COST);
        checkDowntime(share);
        if (basis == null || cost == null || share == basis.downtime()) {
            return equipment;
        }
        double factor = (1 + share) / (1 + basis.downtime());
        List<Double> values = cost.values().stream()
                .map(value -> Rounding.readable(value * factor))
                .toList();
        return equipment.toBuilder()
                .curve(Curve.COST, new ByAge(values, cost.observedThrough(), cost.growth()))
                .origin(equipment
                        .origin()
                        .withCosts(new LearnedCosts(basis.records(), basis.fleetRecords(), basis.ownWeight(), share)))
                .build();
    }

    /** The youngest age to replace that a class gets with its learned costs: two fifths of its life. */
    public static int minAgeFor(int life) {
        return (int) Math.round(0.4 * life);
    }

    public static void checkDowntime(double share) {
        if (!(share >= 0 && share <= LearnedCosts.MAX_DOWNTIME)) {
            throw new InvalidScenarioException("downtime", "Must be from 0 to 1,000%.");
        }
    }

    /**
     * About the share for downtime at which the service life would be the cheapest: that which makes cost rise as a
     * starter curve's does. It is below 0 where the recorded costs alone give a shorter life.
     */
    public static OptionalDouble downtimeForLife(EquipmentClass equipment, StarterTerms terms) {
        LearnedCosts basis = equipment.origin().costs();
        Integer life = equipment.life();
        double rise = riseOf(equipment);
        if (basis == null || life == null || rise <= 0) {
            return OptionalDouble.empty();
        }
        try {
            double needed = riseOf(StarterCurves.remake(equipment, equipment.price(), life, terms));
            return OptionalDouble.of((1 + basis.downtime()) * needed / rise - 1);
        } catch (InvalidScenarioException noSuchCurves) {
            return OptionalDouble.empty();
        }
    }

    private static double riseOf(EquipmentClass equipment) {
        ByAge cost = equipment.curves().get(Curve.COST);
        return cost == null
                ? 0
                : (cost.values().get(cost.lastAge()) - cost.values().get(0)) / cost.lastAge();
    }

    private static EquipmentClass withLine(
            EquipmentClass equipment, Line line, LearnedCosts basis, StarterTerms terms, int leastLastAge) {
        int lastAge = Math.min(Limits.AGES - 1, Math.max(equipment.lastAge(), leastLastAge));
        int perYear = terms.step().perYear();
        List<Double> values = IntStream.rangeClosed(0, lastAge)
                .mapToObj(age -> Rounding.readable(
                        (1 + basis.downtime()) * (line.whenNew + line.yearlyRise * (age + 0.5) / perYear) / perYear))
                .toList();
        ByAge old = equipment.curves().get(Curve.COST);
        ByAge cost = new ByAge(
                values, Math.min(lastAge, line.observedThrough), old == null ? equipment.priceGrowth() : old.growth());
        return AssumedCurves.extend(equipment, lastAge, terms.step()).toBuilder()
                .curve(Curve.COST, cost)
                .pastLastAge(
                        equipment.pastLastAge() == PastLastAge.REPEAT ? PastLastAge.TREND : equipment.pastLastAge())
                .origin(equipment.origin().afterEditOf(Set.of(Curve.COST)).withCosts(basis))
                .build();
    }
}
