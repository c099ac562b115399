package fleetplan.engine.internal.editing;

import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a class the user's own figures, which are then not assumed, even where they are the same as before. */
public final class StatedFigures {
    private StatedFigures() {}

    public static EquipmentClass withPrice(EquipmentClass equipment, double price) {
        return stating(Assumed.PRICE, equipment).price(price).build();
    }

    public static EquipmentClass withLife(EquipmentClass equipment, @Nullable Integer life) {
        return stating(Assumed.LIFE, equipment).life(life).build();
    }

    /** {@code unit} is for a class that has no use yet. */
    public static EquipmentClass withUse(EquipmentClass equipment, double perYear, Use.Unit unit) {
        Use use = Objects.requireNonNullElse(equipment.use(), Use.of(unit, perYear));
        return equipment.toBuilder()
                .use(new Use(use.unit(), perYear, use.wear(), use.variable(), use.life(), use.due(), use.max()))
                .build();
    }

    /** What most classes' meters count; empty where no class has a use. */
    public static Optional<Use.Unit> commonestUnit(Scenario scenario) {
        return scenario.classes().stream()
                .map(EquipmentClass::use)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(Use::unit, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Comparator.comparingLong(Map.Entry::getValue))
                .map(Map.Entry::getKey);
    }

    /** The class with curves to suit its new figures: assumed ones follow them, and others are forecast to its life. */
    public static EquipmentClass withCurvesToSuit(EquipmentClass before, EquipmentClass stated, Scenario scenario) {
        EquipmentClass followed = AssumedCurves.follow(before, stated, scenario);
        Integer life = followed.life();
        boolean endsShort = life != null
                && life > followed.lastAge()
                && life < Limits.AGES
                && followed.pastLastAge() != PastLastAge.TREND;
        return endsShort ? CurveEdits.replace(followed, Map.of(), scenario) : followed;
    }

    private static EquipmentClass.Builder stating(Assumed figure, EquipmentClass equipment) {
        return equipment.toBuilder()
                .assumed(equipment.assumed().stream()
                        .filter(other -> other != figure)
                        .collect(Collectors.toSet()));
    }
}
