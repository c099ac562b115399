package fleetplan.engine.internal.fields;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of {@code min} to {@code max} items.
 *
 * @param orOne whether a document gives a single item without the list
 * @param tooFew the fault of a list that is too short
 * @param plural what the items are called in the fault of one that is too long
 */
public record ListOf<E>(Kind<E> item, boolean orOne, int min, String tooFew, int max, String plural)
        implements Kind<List<E>> {
    public static <E> ListOf<E> any(Kind<E> item) {
        return new ListOf<>(item, false, 0, "", Integer.MAX_VALUE, "");
    }

    public static <E> ListOf<E> oneOrMore(Kind<E> item, String whenEmpty) {
        return new ListOf<>(item, true, 1, whenEmpty, Integer.MAX_VALUE, "");
    }

    public ListOf<E> atLeast(int items, String fault) {
        return new ListOf<>(item, orOne, items, fault, max, plural);
    }

    public ListOf<E> atMost(int items, String called) {
        return new ListOf<>(item, orOne, min, tooFew, items, called);
    }

    @Override
    public List<E> standIn() {
        return List.of();
    }

    @Override
    public void check(List<E> values, Place at) {
        checkLength(values, at);
        checkItems(values, at);
    }

    public void checkLength(List<E> values, Place at) {
        if (values.size() < min) {
            at.fault(tooFew);
        } else if (values.size() > max) {
            at.fault("There are %,d %s; the limit is %,d.", values.size(), plural, max);
        }
    }

    public void checkItems(List<E> values, Place at) {
        for (int i = 0; i < values.size(); i++) {
            item.check(values.get(i), orOne && values.size() == 1 ? at : at.item(i));
        }
    }

    @Override
    public long size(List<E> values) {
        return item.sizeOfAll(values);
    }

    @Override
    public <R> R visit(List<E> values, Visitor<R> visitor) {
        return visitor.list(this, values);
    }

    @Override
    public @Nullable List<E> read(Reader reader) {
        return reader.list(this);
    }
}
