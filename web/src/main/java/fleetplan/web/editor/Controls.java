package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import java.util.List;
import java.util.stream.Stream;

/** Turns a plain text field into the control for a kind of value. A select that may be left unset has a blank option. */
record Controls(Field plain, boolean mayBeUnset) implements Kind.Visitor<Field> {
    <V> Field of(Kind<V> kind) {
        return kind.visit(kind.standIn(), this);
    }

    @Override
    public Field text(Text kind, String value) {
        return kind.style() == Text.Style.LINES ? plain.lines() : plain;
    }

    @Override
    public Field whole(Whole kind, int value) {
        return plain.number();
    }

    @Override
    public Field decimal(Decimal kind, double value) {
        return plain.number();
    }

    @Override
    public Field flag(boolean value) {
        return plain.checkbox();
    }

    @Override
    public <E extends Enum<E>> Field word(Word<E> kind, E value) {
        Stream<Option> words = kind.constants().stream().map(each -> new Option(each.name(), kind.label(each)));
        return plain.select(Stream.concat(mayBeUnset ? Stream.of(new Option("", "None")) : Stream.empty(), words)
                .toList());
    }

    @Override
    public <E> Field list(ListOf<E> kind, List<E> values) {
        if (kind.item() instanceof Text) {
            return plain.lines();
        }
        return kind.orOne() ? plain.number() : plain;
    }

    @Override
    public <O> Field object(Shape<O> shape, O value) {
        throw new IllegalArgumentException("An object has a control for each of its fields: " + plain.name());
    }
}
