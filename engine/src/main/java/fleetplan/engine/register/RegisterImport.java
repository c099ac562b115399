package fleetplan.engine.register;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts a register's classes into a scenario. A class that the scenario lacks gets starter curves.
 *
 * @param defaultPrice for a new class with no price, nor one of its kind to borrow; null has such a class refused
 * @param defaultLife in years, for a new class with no life
 */
public record RegisterImport(
        List<RegisterClass> classes,
        YearMonth start,
        @Nullable Double defaultPrice,
        double defaultLife) {
    public static final int USUAL_LIFE = 10;

    public RegisterImport {
        classes = List.copyOf(classes);
    }

    /** Ten years, or five where a step is shorter, under the strategies that a new scenario starts with. */
    public Scenario create(String name, Step step) {
        return FleetImport.of(classes, step, terms()).create(name);
    }

    /** Replaces the start and every fleet. Pins and lists by period keep their dates, and all else stays. A class that the register no longer lists is left empty. */
    public Scenario update(Scenario scenario) {
        return FleetImport.of(classes, scenario.step(), terms())
                .update(scenario)
                .scenario();
    }

    /** Those of the classes that the scenario does not have yet. */
    public static List<RegisterClass> newTo(Scenario scenario, List<RegisterClass> classes) {
        Set<String> known = scenario.classes().stream()
                .map(each -> ClassNames.key(each.name()))
                .collect(Collectors.toSet());
        return classes.stream()
                .filter(each -> !known.contains(ClassNames.key(each.name())))
                .toList();
    }

    private ImportTerms terms() {
        return ImportTerms.startingIn(start).withDefaultPrice(defaultPrice).withDefaultLife(defaultLife);
    }

    static EquipmentClass.Builder withAssumedAges(EquipmentClass equipment, boolean someAssumed) {
        Set<Assumed> assumed = EnumSet.noneOf(Assumed.class);
        assumed.addAll(equipment.assumed());
        if (someAssumed) {
            assumed.add(Assumed.AGE);
        } else {
            assumed.remove(Assumed.AGE);
        }
        return equipment.toBuilder().assumed(assumed);
    }
}
