package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Flag;
import fleetplan.engine.internal.fields.Kind;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Word;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the value under one name of a form, by its description. Faults go on the form.
 *
 * @param skipped the names of fields that are left at their defaults, for the caller to fill
 * @param typedRows gathers the name in the form of each row of a list, which differs after a blank row
 */
record FormReader(Form form, String name, Set<String> skipped, Map<String, String> typedRows) implements Kind.Reader {
    private static final Pattern IN_ROW = Pattern.compile("(.*])(.*)");

    FormReader(Form form) {
        this(form, "", Set.of(), new HashMap<>());
    }

    FormReader at(String key) {
        return new FormReader(form, Place.join(name, key), skipped, typedRows);
    }

    FormReader except(String... keys) {
        Set<String> names = Stream.of(keys).map(key -> at(key).name).collect(Collectors.toSet());
        return new FormReader(form, name, names, typedRows);
    }

    /** The form's field for a fault's path. */
    String fieldOf(String path) {
        Matcher inRow = IN_ROW.matcher(path);
        if (!inRow.matches()) {
            return path;
        }
        // A list that is typed in one field has the faults of all its items.
        String list = path.replaceFirst("\\[\\d+]$", "");
        return form.has(list) && !list.equals(path)
                ? list
                : typedRows.getOrDefault(inRow.group(1), inRow.group(1)) + inRow.group(2);
    }

    <O> Source<O> source(Shape<O> shape) {
        return new Source<>() {
            @Override
            public <V> @Nullable V find(Field<O, V> field) {
                FormReader reader = at(field.key());
                if (skipped.contains(reader.name)) {
                    return field.unset();
                }
                if ((!field.required() || shape.bareField() != null) && reader.isUnset(field)) {
                    return field.byDefault();
                }
                return Objects.requireNonNullElseGet(field.kind().read(reader), field::standIn);
            }

            @Override
            public void refuse(String path, String message) {
                form.refuse(at(path).name, message);
            }
        };
    }

    /** The rows of a grid that are not blank, from the first that the form shows. */
    <O> List<O> rows(Shape<O> shape, int first) {
        Set<String> columns = shape.leaves().keySet();
        List<O> rows = new ArrayList<>();
        for (int index = first; ; index++) {
            FormReader row = new FormReader(form, name + "[" + index + "]", skipped, typedRows);
            List<String> cells = columns.stream().map(key -> row.at(key).name).toList();
            if (cells.stream().noneMatch(form::has)) {
                return rows;
            } else if (!cells.stream().allMatch(form::isBlank)) {
                typedRows.put(name + "[" + (first + rows.size()) + "]", row.name);
                rows.add(row.object(shape));
            }
        }
    }

    private boolean isUnset(Field<?, ?> field) {
        if (field.kind() instanceof Shape<?> shape) {
            return shape.leaves().values().stream()
                    .allMatch(leaf -> at(leaf.key()).isUnset(leaf));
        }
        if (field.kind() instanceof ListOf<?> list && list.item() instanceof Shape) {
            return form.names().stream()
                    .filter(cell -> cell.startsWith(name + "["))
                    .allMatch(form::isBlank);
        }
        // An unticked box is not posted, so only its absence means something.
        return (!form.has(name) && !(field.kind() instanceof Flag))
                || form.text(name).equals(FieldTexts.unset(field));
    }

    @Override
    public @Nullable String text(Text kind) {
        return kind.style() == Text.Style.MONTH ? Objects.toString(form.month(name), null) : form.text(name);
    }

    @Override
    public Integer whole() {
        return form.whole(name, 1);
    }

    @Override
    public Double decimal(Decimal kind) {
        return kind.percent() ? form.percent(name) : form.amount(name, kind.standIn());
    }

    @Override
    public Boolean flag() {
        return !form.isBlank(name);
    }

    @Override
    public <E extends Enum<E>> E word(Word<E> kind) {
        return form.choice(name, kind.standIn());
    }

    @Override
    @SuppressWarnings("unchecked") // Each cast follows a test of the items' kind.
    public <E> List<E> list(ListOf<E> kind) {
        if (kind.item() instanceof Shape<E> shape) {
            return rows(shape, 0);
        } else if (kind.item() instanceof Decimal amount && !amount.percent()) {
            return (List<E>)
                    (kind.orOne() ? form.amounts(name, amount.standIn()) : form.numbers(name, amount.standIn()));
        } else if (kind.item() instanceof Text) {
            return (List<E>) form.text(name)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
        throw new IllegalArgumentException("The editor has no control for the items of " + name);
    }

    @Override
    public <O> O object(Shape<O> shape) {
        return shape.make(source(shape));
    }
}
