package fleetplan.engine.internal.fields;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The description of a record. If its first field has an empty key, a document may give that field's bare value in
 * place of the object.
 *
 * @param fields in the order in which they are written and checked
 * @param maker makes the record; fields are read in the order in which it asks for them
 * @param rule checks what spans fields
 */
public record Shape<O>(List<Field<O, ?>> fields, Function<Source<O>, O> maker, BiConsumer<O, Place> rule)
        implements Kind<O> {

    public Shape(List<Field<O, ?>> fields, Function<Source<O>, O> maker) {
        this(fields, maker, (record, at) -> {});
    }

    /** An object whose fields are all of one type, held by key. */
    public static <V> Shape<Map<String, V>> ofMap(List<Field<Map<String, V>, V>> fields) {
        return new Shape<>(List.copyOf(fields), in -> {
            Map<String, V> values = new HashMap<>();
            for (Field<Map<String, V>, V> field : fields) {
                values.computeIfAbsent(field.key(), key -> in.find(field));
            }
            return values;
        });
    }

    public O make(Source<O> source) {
        return maker.apply(source);
    }

    public @Nullable Field<O, ?> bareField() {
        return fields.get(0).key().isEmpty() ? fields.get(0) : null;
    }

    /** The fields that people see, with those of nested objects in their place, under keys such as "growth.price". */
    public Map<String, Field<O, ?>> leaves() {
        Map<String, Field<O, ?>> leaves = new LinkedHashMap<>();
        fields.forEach(field -> field.leaves().forEach(leaf -> leaves.put(leaf.key(), leaf)));
        return leaves;
    }

    /** The leaves but for some that the caller handles itself. An object's key stands for all its fields. */
    public List<Field<O, ?>> leavesExcept(String... keys) {
        Map<String, Field<O, ?>> leaves = leaves();
        for (String key : keys) {
            if (!leaves.keySet().removeIf(leaf -> leaf.equals(key) || leaf.startsWith(key + "."))) {
                throw new IllegalArgumentException("There is no field " + key);
            }
        }
        return List.copyOf(leaves.values());
    }

    @Override
    public O standIn() {
        return make(new Source<>() {
            @Override
            public <V> @Nullable V find(Field<O, V> field) {
                return field.unset();
            }
        });
    }

    @Override
    public void check(O record, Place at) {
        for (Field<O, ?> field : fields) {
            field.check(record, at);
        }
        rule.accept(record, at);
    }

    @Override
    public long size(O record) {
        return sizeOfAll(List.of(record));
    }

    // Goes field by field, so that the numbers of a long list of rows are counted without a visit to each.
    @Override
    public long sizeOfAll(List<O> records) {
        long size = 0;
        for (Field<O, ?> field : fields) {
            size += field.sizeIn(records);
        }
        return size;
    }

    @Override
    public <R> R visit(O record, Visitor<R> visitor) {
        return visitor.object(this, record);
    }

    @Override
    public @Nullable O read(Reader reader) {
        return reader.object(this);
    }
}
