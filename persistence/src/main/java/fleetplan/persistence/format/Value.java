package fleetplan.persistence.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, which may be empty. Asking it for the wrong type records a fault and gives a stand-in, so that
 * reading goes on and finds the other faults too. A null counts as absent.
 */
final class Value {
    private final String path;
    private final @Nullable Json json;
    private final ShapeFaults faults;

    Value(String path, @Nullable Json json, ShapeFaults faults) {
        this.path = path;
        this.json = json;
        this.faults = faults;
    }

    boolean isPresent() {
        return json != null && json != Json.Literal.NULL;
    }

    boolean isObject() {
        return json instanceof Json.Members;
    }

    boolean isList() {
        return json instanceof Json.Items;
    }

    void fault(String message) {
        faults.add(path, message);
    }

    /** Reads an optional value. Every other way of reading requires one. */
    <T> Optional<T> optional(Function<Value, T> read) {
        return isPresent() ? Optional.of(read.apply(this)) : Optional.empty();
    }

    String text() {
        return json instanceof Json.Text text ? text.value() : wrong("text in quotes", "");
    }

    double number() {
        return json instanceof Json.Numeric number ? number.value() : wrong("a number", 1.0);
    }

    /** An optional number, whose default also stands in for a wrong one. */
    double numberOr(double otherwise) {
        if (!isPresent()) {
            return otherwise;
        }
        return json instanceof Json.Numeric number ? number.value() : wrong("a number", otherwise);
    }

    Optional<String> matching(String pattern, String expected) {
        return json instanceof Json.Text text && text.value().matches(pattern)
                ? Optional.of(text.value())
                : wrong(expected, Optional.empty());
    }

    int whole() {
        if (!(json instanceof Json.Numeric number) || number.value() != Math.rint(number.value())) {
            return wrong("a whole number", 1);
        }
        if (Math.abs(number.value()) > Integer.MAX_VALUE) {
            fault("Is far past the limit for this field.");
            return 1;
        }
        return (int) number.value();
    }

    boolean flag() {
        return json == Json.Literal.TRUE || (json != Json.Literal.FALSE && wrong("true or false", false));
    }

    /** One of an enum's constants, spelled as {@link JsonOutput#word} spells them. */
    <E extends Enum<E>> Optional<E> word(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(JsonOutput::word).toList();
        int index = json instanceof Json.Text text ? words.indexOf(text.value()) : -1;
        return index >= 0
                ? Optional.of(constants.get(index))
                : wrong("one of " + String.join(", ", words), Optional.empty());
    }

    <E extends Enum<E>> E wordOr(E otherwise) {
        return isPresent() ? word(otherwise.getDeclaringClass()).orElse(otherwise) : otherwise;
    }

    <T> List<T> list(Function<Value, T> readItem) {
        if (!(json instanceof Json.Items items)) {
            return wrong("a list in [ ]", List.of());
        }
        List<T> read = new ArrayList<>(items.values().size());
        for (Json item : items.values()) {
            read.add(readItem.apply(new Value(path + "[" + read.size() + "]", item, faults)));
        }
        return read;
    }

    /** Reads an object. Any field that {@code read} does not ask for is unknown. */
    <T> T object(Function<Fields, T> read) {
        if (!(json instanceof Json.Members members)) {
            // The stand-in's missing fields are not faults of their own.
            Fields none = new Fields(path, new Json.Members(List.of(), List.of()), new ShapeFaults());
            return wrong("an object in { }", read.apply(none));
        }
        Fields fields = new Fields(path, members, faults);
        T result = read.apply(fields);
        fields.reportUnknownAndRepeated();
        return result;
    }

    private <T> T wrong(String expected, T standIn) {
        fault(
                json == null
                        ? "Is missing. Give " + expected + "."
                        : "Must be " + expected + ", but is " + json.kind() + ".");
        return standIn;
    }
}
