package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the value at one place of a document, or says what should be there. It is null where the field is missing. */
record ValueReader(@Nullable Json json, Place at) implements Kind.Reader {
    @Override
    public @Nullable String text(Text kind) {
        boolean isMonth = kind.style() == Text.Style.MONTH;
        if (json instanceof Json.Text text && (!isMonth || text.value().matches(Text.MONTH_PATTERN))) {
            return text.value();
        }
        return wrong(isMonth ? "a year and month such as \"2027-01\"" : "text in quotes");
    }

    @Override
    public @Nullable Integer whole() {
        if (!(json instanceof Json.Numeric number) || number.value() != Math.rint(number.value())) {
            return wrong("a whole number");
        }
        if (Math.abs(number.value()) > Integer.MAX_VALUE) {
            at.fault("Is far past the limit for this field.");
            return null;
        }
        return (int) number.value();
    }

    @Override
    public @Nullable Double decimal(Decimal kind) {
        if (json instanceof Json.Numeric number) {
            return number.value();
        }
        return wrong("a number");
    }

    @Override
    public @Nullable Boolean flag() {
        if (json == Json.Literal.TRUE || json == Json.Literal.FALSE) {
            return json == Json.Literal.TRUE;
        }
        return wrong("true or false");
    }

    @Override
    public <E extends Enum<E>> @Nullable E word(Word<E> kind) {
        int index = json instanceof Json.Text text ? kind.keys().indexOf(text.value()) : -1;
        return index >= 0 ? kind.constants().get(index) : wrong("one of " + String.join(", ", kind.keys()));
    }

    @Override
    public <E> @Nullable List<E> list(ListOf<E> kind) {
        Kind<E> item = kind.item();
        if (!(json instanceof Json.Items items)) {
            return kind.orOne()
                    ? List.of(Objects.requireNonNullElseGet(item.read(this), item::standIn))
                    : wrong("a list in [ ]");
        }
        List<E> read = new ArrayList<>(items.values().size());
        for (int i = 0; i < items.values().size(); i++) {
            E value = item.read(new ValueReader(items.values().get(i), at.item(i)));
            // A stand-in keeps later items in their places, but one for a word could count as a repeat.
            if (value != null || !(item instanceof Word)) {
                read.add(value == null ? item.standIn() : value);
            }
        }
        return read;
    }

    @Override
    public <O> @Nullable O object(Shape<O> shape) {
        if (!(json instanceof Json.Members members)) {
            return shape.bareField() == null ? wrong("an object in { }") : shape.make(new Bare<>(this));
        }
        ObjectReader<O> in = new ObjectReader<>(shape, members, at);
        O made = shape.make(in);
        in.reportUnknownAndRepeated();
        return made;
    }

    /** A null counts as absent. An unreadable value gives a stand-in, so that reading goes on to the other faults. */
    <V> @Nullable V valueOf(Field<?, V> field) {
        if (!field.required() && (json == null || json == Json.Literal.NULL)) {
            return field.byDefault();
        }
        V value = field.kind().read(this);
        return value == null ? field.standIn() : value;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It only ever gives null.
    private <T> @Nullable T wrong(String expected) {
        at.fault(
                json == null
                        ? "Is missing. Give " + expected + "."
                        : "Must be " + expected + ", but is " + json.kind() + ".");
        return null;
    }

    /** A bare value that stands in place of an object. */
    private record Bare<O>(ValueReader value) implements Source<O> {
        @Override
        public <V> @Nullable V find(Field<O, V> field) {
            return field.key().isEmpty() ? value.valueOf(field) : null;
        }
    }
}
