package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.util.List;

/** Writes values by their descriptions. */
record ValueWriter(JsonOutput out) implements Kind.Visitor<JsonOutput> {
    /** Writes a record's fields into the object that is open. */
    <O> void fields(Shape<O> shape, O record) {
        for (Field<O, ?> field : shape.fields()) {
            field(field, record);
        }
    }

    private <O, V> void field(Field<O, V> field, O record) {
        V value = field.get(record);
        if (value != null && field.isWritten(record, value)) {
            out.field(field.key());
            field.kind().visit(value, this);
        }
    }

    @Override
    public JsonOutput text(Text kind, String value) {
        return out.text(value);
    }

    @Override
    public JsonOutput whole(Whole kind, int value) {
        return out.number(value);
    }

    @Override
    public JsonOutput decimal(Decimal kind, double value) {
        return out.number(value);
    }

    @Override
    public JsonOutput flag(boolean value) {
        return out.flag(value);
    }

    @Override
    public <E extends Enum<E>> JsonOutput word(Word<E> kind, E value) {
        return out.text(kind.key(value));
    }

    @Override
    public <E> JsonOutput list(ListOf<E> kind, List<E> values) {
        return kind.orOne() && values.size() == 1
                ? kind.item().visit(values.get(0), this)
                : out.list(values, value -> kind.item().visit(value, this));
    }

    @Override
    public <O> JsonOutput object(Shape<O> shape, O value) {
        Field<O, ?> bare = shape.bareField();
        return bare != null && bare.visit(value, this) != null ? out : out.object(() -> fields(shape, value));
    }
}
