package fleetplan.web.editor;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.web.ui.form.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some fields of a record, for a form outside the editor. Each is named by this name, a dot and its key. */
public record RecordForm<O>(Shape<O> shape, String name, List<String> keys) {
    /** Makes the plain control of a name and a label, with the text that it starts from. */
    @FunctionalInterface
    public interface PlainField {
        fleetplan.web.ui.form.Field of(String name, String label, String text);
    }

    public fleetplan.web.ui.form.Field control(O record, String key, String afterLabel, PlainField plain) {
        Field<O, ?> field = Objects.requireNonNull(shape.leaves().get(key));
        FieldTexts texts = new FieldTexts(new HashMap<>(), name);
        texts.put(List.<Field<O, ?>>of(field), record);
        String text = texts.texts().getOrDefault(nameOf(key), "");
        return new Controls(plain.of(nameOf(key), field.label() + afterLabel, text), false).of(field.kind());
    }

    /** The record as it was typed, with its other fields unchanged. Faults go on the form. */
    public O read(Form form, O base) {
        Source<O> typed = new FormReader(form).at(name).source(shape);
        return shape.make(new Source<>() {
            @Override
            public <V> @Nullable V find(Field<O, V> field) {
                return keys.contains(field.key()) ? typed.find(field) : field.get(base);
            }
        });
    }

    public String nameOf(String key) {
        return Place.join(name, key);
    }
}
