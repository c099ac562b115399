package fleetplan.engine.internal.fields;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the values that a record of type {@code O} is made from: those of a document, a form or another record. */
public interface Source<O> {
    /** The field's value, or else its default. A required field that cannot be read has a stand-in. */
    <V> @Nullable V find(Field<O, V> field);

    /** The value of a field that is required or has a default. */
    default <V> V get(Field<O, V> field) {
        return Objects.requireNonNull(find(field), field.key());
    }

    /** Reports input that no record can hold, at a path within the record. */
    default void refuse(String path, String message) {
        throw new IllegalArgumentException(path + ": " + message);
    }
}
