package fleetplan.engine.register;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.curves.StarterScenario;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a register's classes into a scenario. A class that the scenario lacks gets starter curves.
 *
 * @param defaultPrice for a new class with no priced unit; null has such a class refused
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

    /** Ten years, or five where a step is shorter, under the strategies of {@link StarterScenario}. */
    public Scenario create(String name, Step step) {
        checkClassCount(classes.size());
        int periods = step == Step.YEAR ? 10 : 5 * step.perYear();
        List<EquipmentClass> made = classes.stream()
                .map(each -> starter(
                        each,
                        step,
                        (price, life) ->
                                StarterCurves.equipment(each.name(), price, life, step, StarterScenario.DISCOUNT_RATE)))
                .toList();
        return StarterScenario.of(name, step, periods, made).start(start).build();
    }

    /** Replaces the start and every fleet, and keeps all else. A class that the register no longer lists is left empty. */
    public Scenario update(Scenario scenario) {
        Map<String, RegisterClass> unplaced = new LinkedHashMap<>();
        classes.forEach(each -> unplaced.put(ClassNames.key(each.name()), each));
        List<EquipmentClass> updated = new ArrayList<>();
        for (EquipmentClass existing : scenario.classes()) {
            RegisterClass listed = unplaced.remove(ClassNames.key(existing.name()));
            updated.add(
                    listed == null
                            ? withAssumedAges(existing, false).fleet(List.of()).build()
                            : withRecords(existing, listed));
        }
        checkClassCount(updated.size() + unplaced.size());
        for (RegisterClass added : unplaced.values()) {
            updated.add(starter(
                    added,
                    scenario.step(),
                    (price, life) -> StarterCurves.equipment(added.name(), price, life, scenario)));
        }
        return scenario.toBuilder().start(start).classes(updated).build();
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

    private EquipmentClass starter(
            RegisterClass listed, Step step, BiFunction<Double, Integer, EquipmentClass> curves) {
        OptionalDouble price = listed.price(step);
        OptionalInt life = listed.life();
        Set<Assumed> assumed = EnumSet.noneOf(Assumed.class);
        if (price.isEmpty()) {
            assumed.add(Assumed.PRICE);
        }
        if (life.isEmpty()) {
            assumed.add(Assumed.LIFE);
        }
        try {
            EquipmentClass equipment =
                    curves.apply(price.orElse(Objects.requireNonNullElse(defaultPrice, 0.0)), life.orElse((int)
                            Math.max(1, Math.round(defaultLife * step.perYear()))));
            return withRecords(equipment.toBuilder().assumed(assumed).build(), listed);
        } catch (InvalidScenarioException refusal) {
            Fault fault = refusal.faults().get(0);
            throw new InvalidScenarioException(
                    "", "The " + fault.field() + " of \"" + listed.name() + "\": " + fault.message());
        }
    }

    private static EquipmentClass withRecords(EquipmentClass equipment, RegisterClass listed) {
        return withAssumedAges(equipment, listed.hasAssumedAges())
                .aliases(ClassNames.aliases(
                        equipment.name(), Stream.concat(equipment.aliases().stream(), listed.spellings().stream())))
                .fleet(listed.fleet())
                .build();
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

    /** Checked before any curve is made, so that the refusal is quick. */
    private static void checkClassCount(int count) {
        if (count > Limits.CLASSES) {
            throw new InvalidScenarioException(
                    "",
                    String.format(
                            Locale.ROOT,
                            "There are %,d classes; the limit is %,d. Merge some, or take the class from a broader column.",
                            count,
                            Limits.CLASSES));
        }
    }
}
