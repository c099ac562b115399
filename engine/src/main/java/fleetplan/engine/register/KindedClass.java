package fleetplan.engine.register;

import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.internal.kinds.KindNames;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A register's class with its kind, which is null where neither its name nor its units tell. */
record KindedClass(RegisterClass listed, @Nullable EquipmentKind kind) {
    static List<KindedClass> of(List<RegisterClass> classes) {
        Map<String, Optional<EquipmentKind>> byText = new HashMap<>();
        Function<String, Optional<EquipmentKind>> named =
                text -> byText.computeIfAbsent(text, unused -> Optional.ofNullable(KindNames.kindOf(text)));
        return classes.stream()
                .map(listed -> new KindedClass(
                        listed,
                        named.apply(listed.name())
                                .or(() -> KindNames.isTelling(listed.name())
                                        ? Optional.empty()
                                        : ofMostUnits(listed, named))
                                .orElse(null)))
                .toList();
    }

    /** By the name under which each was listed before any merge, or else by its make and model. */
    private static Optional<EquipmentKind> ofMostUnits(
            RegisterClass listed, Function<String, Optional<EquipmentKind>> named) {
        Map<EquipmentKind, Long> units = new EnumMap<>(EquipmentKind.class);
        for (UnitRecord each : listed.records()) {
            named.apply(each.className())
                    .or(() ->
                            named.apply(Objects.requireNonNullElse(each.facts().label(), "")))
                    .ifPresent(kind -> units.merge(kind, (long) each.count(), Long::sum));
        }
        long all = listed.units();
        return units.entrySet().stream()
                .filter(each -> 2 * each.getValue() > all)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
