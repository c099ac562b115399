package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes that a class's positions can come to hold through their options, its own first. */
@Internal
public record Succession(List<EquipmentClass> classes) {
    /** One for each class. A succession is cut off one class past {@link Limits#SUCCESSION}. */
    public static List<Succession> of(List<EquipmentClass> all) {
        Map<String, EquipmentClass> byName = all.stream().collect(Collectors.toMap(EquipmentClass::name, each -> each));
        return all.stream().map(each -> from(each, byName)).toList();
    }

    private static Succession from(EquipmentClass own, Map<String, EquipmentClass> byName) {
        List<String> names = new ArrayList<>(List.of(own.name()));
        for (int next = 0; next < names.size() && names.size() <= Limits.SUCCESSION; next++) {
            for (Successor option :
                    Objects.requireNonNull(byName.get(names.get(next))).replaceWith()) {
                if (!names.contains(option.className())) {
                    names.add(option.className());
                }
            }
        }
        return new Succession(names.stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList());
    }

    public EquipmentClass own() {
        return classes.get(0);
    }

    public int indexOf(String className) {
        return classes.stream().map(EquipmentClass::name).toList().indexOf(className);
    }

    /** The greatest A. */
    public int lastAge() {
        return classes.stream().mapToInt(EquipmentClass::lastAge).reduce(1, Math::max);
    }

    public boolean hasOverhauls() {
        return classes.stream().anyMatch(each -> each.overhaul() != null);
    }

    /** The most choices that any of its units has: keeping, an overhaul and its options. */
    public int choices() {
        return (hasOverhauls() ? 2 : 1)
                + classes.stream().mapToInt(each -> each.options().size()).reduce(1, Math::max);
    }

    /** Those of all its classes. */
    public Stream<Successor> options() {
        return classes.stream().flatMap(each -> each.options().stream());
    }
}
