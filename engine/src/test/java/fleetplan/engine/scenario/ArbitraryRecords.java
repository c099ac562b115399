package fleetplan.engine.scenario;

import fleetplan.engine.examples.PaperExample;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes records by reflection with every component filled, so that a test notices a new component without an edit.
 * Between them, variants 0 and 1 give each component two values, at least one of which is not its default.
 */
public final class ArbitraryRecords {
    private final int variant;
    private int made;

    public ArbitraryRecords(int variant) {
        this.variant = variant;
    }

    /** No rule is kept: the record may be one that a scenario would refuse. */
    public <T> T of(Class<T> type) {
        return type.cast(valueOf(type));
    }

    /** A valid scenario, with the paper's classes and strategies. */
    public Scenario scenario() {
        Scenario paper = PaperExample.scenario();
        return with(Scenario.class, component -> switch (component.getName()) {
            case "classes" -> paper.classes();
            case "strategies" -> paper.strategies();
            case "risk" -> RiskSettings.DEFAULT.withHorizonCap(20 + variant);
            case "choice" -> new Choice(null, "Note " + variant, List.of());
            case "periods" -> 3 + variant;
            default -> valueOf(component.getGenericType());
        });
    }

    /** A record with the values that a function gives for its components. */
    public static <T> T with(Class<T> type, Function<RecordComponent, Object> values) {
        RecordComponent[] components = type.getRecordComponents();
        try {
            return type.getDeclaredConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(Stream.of(components).map(values).toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot make a " + type, e);
        }
    }

    public static Object get(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + component, e);
        }
    }

    private Object valueOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(Map.class)) {
                return Stream.of(((Class<?>) arguments[0]).getEnumConstants())
                        .collect(Collectors.toMap(key -> key, key -> valueOf(arguments[1])));
            }
            Object item = valueOf(arguments[0]);
            return generic.getRawType().equals(Set.class) ? Set.of(item) : List.of(item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return plain.getEnumConstants()[variant];
        } else if (plain.isRecord()) {
            return with(plain, component -> valueOf(component.getGenericType()));
        } else if (plain.isSealed()) {
            return valueOf(plain.getPermittedSubclasses()[variant]);
        }
        // No two components are equal, so a description that mixes two up is noticed too.
        int number = 2 * ++made + variant;
        return switch (plain.getSimpleName()) {
            case "int", "Integer" -> number;
            case "double", "Double" -> number / 1024.0;
            case "boolean", "Boolean" -> variant == 0;
            case "String" -> "Text " + number;
            case "YearMonth" -> YearMonth.of(2000 + number, 1);
            default -> throw new IllegalArgumentException("Add a value for " + plain);
        };
    }
}
