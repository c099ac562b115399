package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one object. Those that are asked for are the known ones. */
final class ObjectReader<O> implements Source<O> {
    private final Shape<O> shape;
    private final Json.Members members;
    private final Place at;
    private final List<String> known = new ArrayList<>();
    private int found;
    private boolean isTypeUnknown;

    ObjectReader(Shape<O> shape, Json.Members members, Place at) {
        this.shape = shape;
        this.members = members;
        this.at = at;
    }

    @Override
    public <V> @Nullable V find(Field<O, V> field) {
        if (field.key().isEmpty()) {
            return null;
        }
        ValueReader value = member(field.key());
        if (field.required() && field.kind() instanceof Word<?> word) {
            isTypeUnknown |=
                    !(value.json() instanceof Json.Text text && word.keys().contains(text.value()));
        }
        return value.valueOf(field);
    }

    @Override
    public void refuse(String path, String message) {
        at.field(path).fault(message);
    }

    /** Ask for each name only once. */
    ValueReader member(String name) {
        known.add(name);
        int index = members.names().indexOf(name);
        found += index < 0 ? 0 : 1;
        return new ValueReader(index < 0 ? null : members.values().get(index), at.field(name));
    }

    void reportUnknownAndRepeated() {
        if (found == members.names().size()) {
            return;
        }
        Set<String> allowed = new LinkedHashSet<>(known);
        // Which fields an object has can depend on a word, as on a strategy's type. Without it, any may be meant.
        if (isTypeUnknown) {
            shape.fields().forEach(field -> allowed.add(field.key()));
        }
        Set<String> seen = new HashSet<>();
        for (String name : members.names()) {
            if (!allowed.contains(name)) {
                String shown = Json.shortened(name);
                at.field(shown)
                        .fault("Unknown field \"%s\". The fields here are %s.", shown, String.join(", ", allowed));
            } else if (!seen.add(name)) {
                at.field(name).fault("Is given more than once. Keep one.");
            }
        }
    }
}
