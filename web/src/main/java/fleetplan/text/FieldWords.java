package fleetplan.text;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A field's value in words. Numbers keep every digit, so that no change hides in rounding. */
public final class FieldWords implements Kind.Visitor<String> {
    private static final FieldWords INSTANCE = new FieldWords();

    private FieldWords() {}

    /** Empty where the record has no value. A percentage carries its sign unless the label does. */
    public static <O> String of(Field<O, ?> field, O record) {
        String words = Objects.requireNonNullElse(field.visit(record, INSTANCE), "");
        return field.kind() instanceof Decimal && field.label().contains("%") ? words.replace("%", "") : words;
    }

    /** 1.234 gets a fourth decimal, so that no field has to ask whether it means 1,234. */
    public static String number(double value) {
        return Figures.fixed(value, new BigDecimal(NumberParser.unambiguous(value)).scale());
    }

    public static String percent(double rate) {
        return Figures.rate(rate);
    }

    @Override
    public String text(Text kind, String value) {
        return value;
    }

    @Override
    public String whole(Whole kind, int value) {
        return Figures.count(value);
    }

    @Override
    public String decimal(Decimal kind, double value) {
        return kind.percent() ? percent(value) : number(value);
    }

    @Override
    public String flag(boolean value) {
        return value ? "Yes" : "No";
    }

    @Override
    public <E extends Enum<E>> String word(Word<E> kind, E value) {
        return kind.label(value);
    }

    @Override
    public <E> String list(ListOf<E> kind, List<E> values) {
        boolean hasCommas = !(kind.item() instanceof Text || kind.item() instanceof Word);
        return values.stream()
                .map(value -> kind.item().visit(value, this))
                .collect(Collectors.joining(hasCommas ? "; " : ", "));
    }

    @Override
    public <O> String object(Shape<O> shape, O value) {
        return shape.leaves().values().stream()
                .filter(leaf -> leaf.isSet(value))
                .map(leaf -> leaf.label() + ": " + of(leaf, value))
                .collect(Collectors.joining(", "));
    }
}
