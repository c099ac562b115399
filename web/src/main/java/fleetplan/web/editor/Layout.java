package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The editor's fields by key. Each "other" list holds the described fields that no template places by name, so a new
 * field appears at the end of its section.
 */
final class Layout {
    static final Map<String, Field<Scenario, ?>> SETTINGS = ScenarioFields.SHAPE.leaves();
    static final Map<String, Field<EquipmentClass, ?>> OF_CLASS = ClassFields.SHAPE.leaves();
    static final Map<String, Field<Strategy, ?>> OF_STRATEGY = StrategyType.SHAPE.leaves();

    static final List<String> OTHER_SETTINGS = keys(ScenarioFields.SHAPE.leavesExcept(
            "name",
            "periods",
            "discountRate",
            "start",
            "currency",
            "notes",
            "step",
            "endValue",
            "operatingAt",
            "risk",
            "choice",
            "fund"));
    static final List<String> OTHER_OF_CLASS = keys(ClassFields.SHAPE.leavesExcept(CurveFields.keysAnd(
            "name", "price", "life", "maxAge", "pastLastAge", "aliases", "assumed", "fleet", "growth.price")));
    static final List<String> OTHER_OF_STRATEGY = keys(StrategyType.SHAPE.leavesExcept(
            "name", "type", "horizon", "age", "budget", "budgetPer", "budgetGrowth", "basis", "carryOver"));

    /** The columns that the grid of units always has. Any other takes room only where a row that is shown uses it. */
    static final List<String> UNIT_COLUMNS = List.of("age", "count", "id");

    static final List<String> CARBON = List.of("carbonPrice", "emissionLimit");

    /** Groups of a class's fields, by the starts of their keys, that take room only where the class sets one of them. */
    private static final List<Pattern> FEATURES = Stream.of(
                    "use\\.",
                    "energy\\.|growth\\.(energy|emissions)",
                    "progress\\.",
                    "overhaul\\.",
                    "replaceWith",
                    "salvage")
            .map(start -> Pattern.compile("^(?:" + start + ")"))
            .toList();

    private Layout() {}

    static boolean takesRoom(String key, EquipmentClass equipment) {
        return FEATURES.stream()
                .map(Pattern::asPredicate)
                .filter(inFeature -> inFeature.test(key))
                .allMatch(inFeature -> OF_CLASS.values().stream()
                        .anyMatch(field -> inFeature.test(field.key()) && field.isSet(equipment)));
    }

    static boolean isSetting(String name) {
        return SETTINGS.containsKey(name)
                && Stream.of("risk.", "choice.", "fund.").noneMatch(name::startsWith);
    }

    /** The columns of a list of objects, which is typed in a grid; empty for any other field. */
    static List<Field<?, ?>> columns(Kind<?> kind) {
        return kind instanceof ListOf<?> list && list.item() instanceof Shape<?> row
                ? List.copyOf(row.leaves().values())
                : List.of();
    }

    private static List<String> keys(List<? extends Field<?, ?>> fields) {
        return fields.stream().<String>map(Field::key).toList();
    }
}
