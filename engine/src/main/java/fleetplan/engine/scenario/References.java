package fleetplan.engine.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the names in options, pins, risk settings and the choice in step with the classes and strategies that they refer to. */
final class References {
    private final Map<String, String> classRenames = new HashMap<>();
    private final Map<String, String> strategyRenames = new HashMap<>();
    private boolean dropsDangling;

    void renameClass(String oldName, String newName) {
        classRenames.put(oldName, newName);
    }

    void renameStrategy(String oldName, String newName) {
        strategyRenames.put(oldName, newName);
    }

    void dropDangling() {
        dropsDangling = true;
    }

    List<EquipmentClass> update(List<EquipmentClass> classes) {
        if (classRenames.isEmpty() && !dropsDangling) {
            return classes;
        }
        List<String> names = classes.stream().map(EquipmentClass::name).toList();
        return classes.stream()
                .map(each -> updatePins(updateOptions(each, names)))
                .toList();
    }

    private EquipmentClass updateOptions(EquipmentClass equipment, List<String> names) {
        List<Successor> options = equipment.replaceWith().stream()
                .map(option -> option.withClassName(classRenames.getOrDefault(option.className(), option.className())))
                .filter(option -> isKept(option.className(), names))
                .toList();
        if (options.size() < equipment.replaceWith().size()) {
            options = Successor.covering(options, equipment.name());
        }
        return options.equals(equipment.replaceWith())
                ? equipment
                : equipment.toBuilder().replaceWith(options).build();
    }

    private EquipmentClass updatePins(EquipmentClass equipment) {
        if (equipment.fleet().stream().allMatch(row -> row.facts().pins().with() == null)) {
            return equipment;
        }
        List<String> offered =
                equipment.options().stream().map(Successor::className).toList();
        return equipment.toBuilder()
                .fleet(equipment.fleet().stream()
                        .map(row -> {
                            Pins pins = row.facts().pins();
                            String with = renamed(pins.with(), classRenames);
                            return pins.replaceIn() == null
                                    ? row
                                    : row.withPins(pins.buying(isKept(with, offered) ? with : null));
                        })
                        .toList())
                .build();
    }

    RiskSettings update(RiskSettings risk, List<EquipmentClass> classes) {
        List<String> names = classes.stream().map(EquipmentClass::name).toList();
        return risk.withStressTests(risk.stressTests().stream()
                .map(test -> test.withClassName(renamed(test.className(), classRenames)))
                .filter(test -> isKept(test.className(), names))
                .toList());
    }

    /** The note outlives its strategy, since it is the user's own writing. */
    Choice update(Choice choice, List<Strategy> strategies) {
        String chosen = renamed(choice.strategy(), strategyRenames);
        boolean kept = isKept(chosen, strategies.stream().map(Strategy::name).toList());
        return choice.withStrategy(kept ? chosen : null);
    }

    private boolean isKept(@Nullable String name, List<String> names) {
        return !dropsDangling || name == null || names.contains(name);
    }

    private static @Nullable String renamed(@Nullable String name, Map<String, String> renames) {
        return name == null ? null : renames.getOrDefault(name, name);
    }
}
