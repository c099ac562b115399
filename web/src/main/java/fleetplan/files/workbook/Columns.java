package fleetplan.files.workbook;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.tables.Cell;
import fleetplan.text.FieldWords;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The columns of a table of records, with the headings and cells that the descriptions of their fields give. */
final class Columns<O> {
    private final Shape<O> shape;
    private final Wording words;
    private final Map<String, Field<O, ?>> unplaced;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<O, Cell>> cells = new ArrayList<>();

    Columns(Shape<O> shape, Wording words) {
        this.shape = shape;
        this.words = words;
        this.unplaced = shape.leaves();
    }

    Columns<O> add(String heading, Function<O, Cell> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    Columns<O> described(String... keys) {
        for (String key : keys) {
            Field<O, ?> field = Objects.requireNonNull(unplaced.get(key), key);
            described(key, record -> cell(field, record));
        }
        return this;
    }

    /** A field's heading over cells of the caller's own. */
    Columns<O> described(String key, Function<O, Cell> cell) {
        Field<O, ?> field = Objects.requireNonNull(unplaced.remove(key), key);
        boolean inSteps = field.kind() instanceof Whole whole && whole.inSteps();
        return add(field.label() + (inSteps ? " (" + words.step() + "s)" : ""), cell);
    }

    /** Adds each remaining field that some record sets, so that a new field appears where it is used. */
    Columns<O> othersInUse(Supplier<Stream<O>> records, String... keysLeftOut) {
        for (Field<O, ?> field : shape.leavesExcept(keysLeftOut)) {
            if (unplaced.containsKey(field.key()) && records.get().anyMatch(field::isSet)) {
                described(field.key());
            }
        }
        return this;
    }

    List<String> headings() {
        return headings;
    }

    List<Cell> cells(O record) {
        return cells.stream().map(cell -> cell.apply(record)).toList();
    }

    private static <O> Cell cell(Field<O, ?> field, O record) {
        if (!(field.get(record) instanceof Number number)) {
            String text = FieldWords.of(field, record);
            return text.isEmpty() ? Cell.EMPTY : Cell.text(text);
        } else if (field.kind() instanceof Decimal decimal) {
            return decimal.percent() ? Cell.percent(number.doubleValue()) : Cell.amount(number.doubleValue());
        }
        return Cell.count(number.longValue());
    }
}
