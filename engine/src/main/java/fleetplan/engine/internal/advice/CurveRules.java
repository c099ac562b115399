package fleetplan.engine.internal.advice;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.Forecast;
import fleetplan.engine.curves.Interpolation;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rules of thumb for a class's curves and its economic life. */
public final class CurveRules {
    /** Real data cannot tell apart level costs that are within this share of each other. */
    public static final double NEAR_OPTIMAL = 0.02;

    private CurveRules() {}

    /** Lengths of ownership in steps, both ends included. */
    public record LifeRange(int shortest, int longest) {}

    /**
     * The lengths within {@link #NEAR_OPTIMAL} of the least level cost; empty unless they are one run of two or more.
     */
    public static Optional<LifeRange> nearOptimalLives(EconomicLife life) {
        double tolerance = NEAR_OPTIMAL * Math.abs(life.levelCosts().get(life.periods() - 1));
        int[] lengths = IntStream.rangeClosed(1, life.levelCosts().size())
                .filter(owned -> life.extraCost(owned) <= tolerance)
                .toArray();
        int last = lengths.length - 1;
        return last > 0 && lengths[last] - lengths[0] == last
                ? Optional.of(new LifeRange(lengths[0], lengths[last]))
                : Optional.empty();
    }

    /** Forecasts the curves past any age that a unit reaches. At the limit on ages, the last figures repeat instead. */
    public static EquipmentClass extendPastHorizon(EquipmentClass equipment, Scenario scenario) {
        int lastAge = CurveEdits.ampleLastAge(equipment, scenario);
        return lastAge == equipment.lastAge()
                ? equipment.toBuilder().pastLastAge(PastLastAge.REPEAT).build()
                : CurveEdits.extend(equipment, lastAge, curve -> Forecast.Trend.SUGGESTED);
    }

    /**
     * The curve that a table of amounts by age gives a class. If the table only repeats the class's own figures, as an
     * export does, the class's curve is kept, so that its forecasts do not become observations.
     */
    public static ByAge fromTable(NavigableMap<Double, Double> amountByAge, Curve curve, EquipmentClass equipment) {
        ByAge read = Interpolation.through(amountByAge, curve, equipment.price());
        ByAge own = equipment.curves().get(curve);
        return own != null && own.values().equals(read.values()) ? own : read;
    }
}
