package fleetplan.engine.register;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.curves.LearnedCurves;
import fleetplan.engine.curves.StarterTerms;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The lives that learned costs give, held against the service lives. Repairs alone tend to give far longer ones.
 *
 * @param classes those with learned costs and a service life, most units first
 */
@Internal
public record LearnedLives(List<OfClass> classes) {
    /** An economic life that is off the service life by more than this factor is out of line. */
    private static final double TOLERANCE = 1.5;

    /**
     * One class's lives, in steps.
     *
     * @param downtimeForLife about the share at which the two would agree
     */
    public record OfClass(
            EquipmentClass equipment, int serviceLife, EconomicLife economic, OptionalDouble downtimeForLife) {
        public static Optional<OfClass> of(EquipmentClass equipment, Scenario scenario) {
            Integer life = equipment.life();
            if (equipment.origin().costs() == null || life == null) {
                return Optional.empty();
            }
            StarterTerms terms = StarterTerms.of(scenario);
            return Optional.of(new OfClass(
                    equipment, life, terms.economicLife(equipment), LearnedCurves.downtimeForLife(equipment, terms)));
        }

        public boolean isTooLong() {
            return economic.periods() > TOLERANCE * serviceLife
                    || (economic.isCutShort() && economic.periods() > serviceLife);
        }

        public boolean isTooShort() {
            return economic.periods() * TOLERANCE < serviceLife;
        }
    }

    public static LearnedLives of(Scenario scenario) {
        return new LearnedLives(scenario.classes().stream()
                .filter(each -> each.units() > 0)
                .sorted(Comparator.comparingLong(EquipmentClass::units).reversed())
                .flatMap(each -> OfClass.of(each, scenario).stream())
                .toList());
    }

    public List<OfClass> tooLong() {
        return classes.stream().filter(OfClass::isTooLong).toList();
    }

    public List<OfClass> tooShort() {
        return classes.stream().filter(OfClass::isTooShort).toList();
    }

    /** The share for downtime at which half of the units would be cheapest to replace by their service life. */
    public OptionalDouble downtimeForHalf() {
        return Medians.of(
                classes.stream()
                        .filter(each -> each.downtimeForLife.isPresent())
                        .toList(),
                each -> each.downtimeForLife.orElseThrow(),
                each -> each.equipment.units());
    }
}
