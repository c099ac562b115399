package fleetplan.engine.register;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges, renames and removes a scenario's classes in bulk. Old names are kept as aliases, so a later import finds
 * them.
 */
public final class ClassMerges {
    private ClassMerges() {}

    /**
     * Moves classes under new names. Those given one name become one class, together with any class that has that name
     * and stays. It takes the price, life and curves of the class that had the name already, or else of one with
     * observed curves, or else of the one with most units.
     */
    public static Scenario merge(Scenario scenario, Map<String, String> newNameByClass) {
        Set<String> targets =
                newNameByClass.values().stream().map(ClassNames::key).collect(Collectors.toSet());
        Map<String, List<EquipmentClass>> groups = new LinkedHashMap<>();
        for (EquipmentClass each : scenario.classes()) {
            String key = ClassNames.key(newNameByClass.getOrDefault(each.name(), each.name()));
            groups.computeIfAbsent(targets.contains(key) ? key : " " + each.name(), unused -> new ArrayList<>())
                    .add(each);
        }
        Scenario.Builder merged = scenario.toBuilder();
        List<EquipmentClass> classes = new ArrayList<>();
        for (List<EquipmentClass> group : groups.values()) {
            String name = group.stream()
                    .map(EquipmentClass::name)
                    .min(Comparator.comparing(newNameByClass::containsKey))
                    .map(first -> newNameByClass.getOrDefault(first, first))
                    .orElseThrow();
            group.forEach(each -> merged.renameClass(each.name(), name));
            classes.add(asOne(group, name));
        }
        return merged.classes(classes).dropDanglingReferences().build();
    }

    public static Scenario remove(Scenario scenario, Set<String> names) {
        return scenario.toBuilder()
                .classes(scenario.classes().stream()
                        .filter(each -> !names.contains(each.name()))
                        .toList())
                .dropDanglingReferences()
                .build();
    }

    private static EquipmentClass asOne(List<EquipmentClass> group, String name) {
        EquipmentClass model = Collections.max(
                group,
                Comparator.comparing((EquipmentClass each) -> each.name().equals(name))
                        .thenComparing(
                                each -> each.curves().values().stream().anyMatch(curve -> curve.observedThrough() >= 0))
                        .thenComparing(each -> !each.assumed().contains(Assumed.PRICE))
                        .thenComparingLong(EquipmentClass::units));
        return RegisterImport.withAssumedAges(
                        model, group.stream().anyMatch(each -> each.assumed().contains(Assumed.AGE)))
                .name(name)
                .use(useOf(group, model))
                .aliases(ClassNames.aliases(
                        name,
                        group.stream().flatMap(each -> Stream.concat(Stream.of(each.name()), each.aliases().stream()))))
                .fleet(group.stream().flatMap(each -> each.fleet().stream()).toList())
                .build();
    }

    /** The model's use, unless the units' own readings need that of another member. */
    private static @Nullable Use useOf(List<EquipmentClass> group, EquipmentClass model) {
        List<EquipmentClass> metered = group.stream()
                .filter(each -> each.fleet().stream()
                        .anyMatch(
                                row -> row.facts().use() != null || row.facts().meter() != null))
                .sorted(Comparator.comparingLong(EquipmentClass::units).reversed())
                .toList();
        if (metered.isEmpty()) {
            return model.use();
        }
        EquipmentClass largest = metered.get(0);
        for (EquipmentClass other : metered) {
            if (!unitOf(other).equals(unitOf(largest))) {
                throw new InvalidScenarioException(
                        "",
                        "The meters of \"%s\" count %s and those of \"%s\" count %s, so they cannot be one class."
                                .formatted(largest.name(), unitOf(largest), other.name(), unitOf(other)));
            }
        }
        return (unitOf(model).equals(unitOf(largest)) ? model : largest).use();
    }

    private static String unitOf(EquipmentClass equipment) {
        Use use = equipment.use();
        return use == null ? "" : use.unit().plural();
    }
}
