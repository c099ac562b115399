package fleetplan.engine.internal.fields;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a field, with the values that it allows. Whatever writes or shows values is a {@link Visitor}, and
 * whatever reads them is a {@link Reader}, so a new kind does not compile until each handles it.
 */
public sealed interface Kind<V> permits Text, Whole, Decimal, Flag, Word, ListOf, Shape {
    /** A value to go on with where none can be read, so that the other faults are found too. */
    V standIn();

    default void check(V value, Place at) {}

    /** Whether {@link #check} is sure to find nothing, which spares a long list of rows a place for each cell. */
    default boolean needsNoCheck(V value) {
        return false;
    }

    /** Roughly how much memory a value takes, counted in boxed numbers. */
    default long size(V value) {
        return 1;
    }

    default long sizeOfAll(List<V> values) {
        return values.size();
    }

    <R> R visit(V value, Visitor<R> visitor);

    /** Null where the reader has reported a fault. */
    @Nullable
    V read(Reader reader);

    /** Does something with a value of any kind. */
    interface Visitor<R> {
        R text(Text kind, String value);

        R whole(Whole kind, int value);

        R decimal(Decimal kind, double value);

        R flag(boolean value);

        <E extends Enum<E>> R word(Word<E> kind, E value);

        <E> R list(ListOf<E> kind, List<E> values);

        <O> R object(Shape<O> shape, O value);
    }

    /** Reads one place of a document or a form as any kind. Where it cannot, it reports a fault and gives null. */
    interface Reader {
        @Nullable
        String text(Text kind);

        @Nullable
        Integer whole();

        @Nullable
        Double decimal(Decimal kind);

        @Nullable
        Boolean flag();

        <E extends Enum<E>> @Nullable E word(Word<E> kind);

        <E> @Nullable List<E> list(ListOf<E> kind);

        <O> @Nullable O object(Shape<O> shape);
    }
}
