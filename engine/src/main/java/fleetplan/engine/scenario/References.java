package fleetplan.engine.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the names in risk settings and the choice in step with the classes and strategies that they refer to. */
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
        return new Choice(kept ? chosen : null, choice.note(), choice.priorities());
    }

    private boolean isKept(@Nullable String name, List<String> names) {
        return !dropsDangling || name == null || names.contains(name);
    }

    private static @Nullable String renamed(@Nullable String name, Map<String, String> renames) {
        return name == null ? null : renames.getOrDefault(name, name);
    }
}
