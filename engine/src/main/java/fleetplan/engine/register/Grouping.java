package fleetplan.engine.register;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which class each of a register's names belongs to. A name that it does not know is a class of its own. */
public final class Grouping {
    public static final Grouping NONE = new Grouping(Map.of());

    private final Map<String, String> classByKey;

    private Grouping(Map<String, String> classByKey) {
        this.classByKey = Map.copyOf(classByKey);
    }

    /** A scenario's classes with their aliases. An alias outranks a name, since it records what a register's name meant. */
    public static Grouping of(Scenario scenario) {
        Map<String, String> classByKey = new HashMap<>();
        for (EquipmentClass each : scenario.classes()) {
            each.aliases().forEach(alias -> classByKey.putIfAbsent(ClassNames.key(alias), each.name()));
        }
        for (EquipmentClass each : scenario.classes()) {
            classByKey.putIfAbsent(ClassNames.key(each.name()), each.name());
        }
        return new Grouping(classByKey);
    }

    /** Also sends each of these register names to the class given for it. */
    public Grouping with(Map<String, String> classBySpelling) {
        Map<String, String> more = new HashMap<>(classByKey);
        classBySpelling.forEach((spelling, className) -> more.put(ClassNames.key(spelling), className));
        return new Grouping(more);
    }

    /** The classes in the order, and under the spelling, in which they are first met. */
    public List<RegisterClass> classes(List<UnitRecord> records) {
        Map<String, Gathered> byKey = new LinkedHashMap<>();
        Map<String, Gathered> byText = new HashMap<>();
        for (UnitRecord each : records) {
            byText.computeIfAbsent(each.className(), text -> place(text, byKey))
                    .records()
                    .add(each);
        }
        return byKey.values().stream()
                .map(each -> new RegisterClass(
                        each.name(), List.copyOf(each.spellings().values()), each.records()))
                .toList();
    }

    private Gathered place(String text, Map<String, Gathered> byKey) {
        String key = ClassNames.key(text);
        String name = classByKey.getOrDefault(key, text);
        Gathered gathered = byKey.computeIfAbsent(
                ClassNames.key(name), unused -> new Gathered(name, new LinkedHashMap<>(), new ArrayList<>()));
        gathered.spellings().putIfAbsent(key, text);
        return gathered;
    }

    private record Gathered(String name, Map<String, String> spellings, List<UnitRecord> records) {}
}
