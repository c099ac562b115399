package fleetplan.engine.scenario;

/** Renames or removes a class or a strategy together with every reference to it. An unknown name changes nothing. */
public final class ScenarioEdits {
    private ScenarioEdits() {}

    public static Scenario renameClass(Scenario scenario, String oldName, String newName) {
        return scenario.toBuilder()
                .classes(scenario.classes().stream()
                        .map(each -> each.name().equals(oldName)
                                ? each.toBuilder().name(newName).build()
                                : each)
                        .toList())
                .renameClass(oldName, newName)
                .build();
    }

    public static Scenario removeClass(Scenario scenario, String name) {
        return scenario.toBuilder()
                .classes(scenario.classes().stream()
                        .filter(each -> !each.name().equals(name))
                        .toList())
                .dropDanglingReferences()
                .build();
    }

    public static Scenario renameStrategy(Scenario scenario, String oldName, String newName) {
        return scenario.toBuilder()
                .strategies(scenario.strategies().stream()
                        .map(each -> each.name().equals(oldName) ? each.with(newName, each.horizon()) : each)
                        .toList())
                .renameStrategy(oldName, newName)
                .build();
    }

    public static Scenario removeStrategy(Scenario scenario, String name) {
        return scenario.toBuilder()
                .strategies(scenario.strategies().stream()
                        .filter(each -> !each.name().equals(name))
                        .toList())
                .dropDanglingReferences()
                .build();
    }
}
