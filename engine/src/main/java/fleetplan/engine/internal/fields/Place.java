package fleetplan.engine.internal.fields;

import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a value sits in a document. Its path, such as {@code classes[0].fleet[3].age}, is spelled out only for a fault.
 *
 * @param index the position in a list, or -1 for a field
 * @param owner the record whose field this is, where it is known
 * @param faults takes each fault's path and message
 */
public record Place(
        @Nullable Place parent,
        String key,
        int index,
        @Nullable Object owner,
        BiConsumer<String, String> faults) {

    public static Place root(BiConsumer<String, String> faults) {
        return new Place(null, "", -1, null, faults);
    }

    /** A path with a key after it. Either may be empty. */
    public static String join(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    public Place field(String fieldKey) {
        return new Place(this, fieldKey, -1, null, faults);
    }

    public Place item(int position) {
        return new Place(this, "", position, null, faults);
    }

    /** The nearest record of a type that holds this place, for a check that spans fields. */
    public <T> T enclosing(Class<T> type) {
        if (type.isInstance(owner)) {
            return type.cast(owner);
        } else if (parent == null) {
            throw new IllegalStateException("Not inside a " + type.getSimpleName());
        }
        return parent.enclosing(type);
    }

    public void fault(String message) {
        faults.accept(path(), message);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The engine does not depend on Error Prone's annotations.
    public void fault(String format, Object... arguments) {
        fault(String.format(Locale.ROOT, format, arguments));
    }

    private String path() {
        String above = parent == null ? "" : parent.path();
        return index < 0 ? join(above, key) : above + "[" + index + "]";
    }
}
