package fleetplan.engine.internal.fields;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one description of a field of type {@code V} in a record of type {@code O}. {@link Builder} explains its parts.
 *
 * @param key its name in documents, forms and faults
 * @param label its name for people; empty for a field that they never see by itself
 * @param getter gives null where the record has no value
 */
public record Field<O, V>(
        String key,
        String label,
        Kind<V> kind,
        Function<O, @Nullable V> getter,
        boolean required,
        @Nullable V byDefault,
        Help help,
        @Nullable BiConsumer<V, Place> rule,
        @Nullable Predicate<O> writtenIf,
        Bearing bearing) {

    /** How far a change to a field of the scenario itself reaches. */
    public enum Bearing {
        /** It can change a plan. */
        PLAN,
        /** It changes only how a plan is dated, worded or paid for. A cached plan survives it. */
        REPORT,
        /** It is no assumption of a plan, so changing it makes no what-if either. */
        NONE
    }

    /** What is said of a field besides its label. Each text may be empty. */
    public record Help(String meaning, String hint, String whenBlank) {}

    public static <O, V> Builder<O, V> of(String key, String label, Kind<V> kind, Function<O, @Nullable V> getter) {
        return new Builder<>(key, label, kind, getter);
    }

    public @Nullable V get(O owner) {
        return getter.apply(owner);
    }

    /** A valid value to go on with where none can be read. */
    public V standIn() {
        return byDefault == null ? kind.standIn() : byDefault;
    }

    /** Its value where none is given: the default, or a stand-in if it is required. */
    public @Nullable V unset() {
        return required ? standIn() : byDefault;
    }

    /** Whether the owner has a value other than the default. */
    public boolean isSet(O owner) {
        V value = get(owner);
        return value != null && differsFromDefault(value);
    }

    /** Whether a document needs this value of the owner's field. */
    public boolean isWritten(O owner, V value) {
        return writtenIf == null ? differsFromDefault(value) : writtenIf.test(owner);
    }

    private boolean differsFromDefault(V value) {
        // Double.equals tells 0 from -0.
        if (value instanceof Double number && byDefault instanceof Double usual) {
            return number.doubleValue() != usual.doubleValue();
        }
        return !value.equals(byDefault);
    }

    /** What the visitor makes of the owner's value; null where it has none. */
    public <R> @Nullable R visit(O owner, Kind.Visitor<R> visitor) {
        V value = get(owner);
        return value == null ? null : kind.visit(value, visitor);
    }

    void check(O owner, Place ofOwner) {
        V value = get(owner);
        if (value == null || (rule == null && kind.needsNoCheck(value))) {
            return;
        }
        Place at = new Place(ofOwner, key, -1, owner, ofOwner.faults());
        if (rule == null) {
            kind.check(value, at);
        } else {
            rule.accept(value, at);
        }
    }

    long sizeIn(List<O> owners) {
        boolean isAlwaysThere = required || byDefault != null;
        if (isAlwaysThere && (kind instanceof Whole || kind instanceof Decimal)) {
            // A count that is usually 0 is a primitive, in a record that the rows without it share.
            return Objects.equals(byDefault, 0)
                    ? owners.stream().filter(this::isSet).count()
                    : owners.size();
        }
        long size = 0;
        for (O owner : owners) {
            V value = get(owner);
            size += value == null ? 0 : kind.size(value);
        }
        return size;
    }

    List<Field<O, ?>> leaves() {
        if (kind instanceof Shape<V> shape) {
            return shape.leaves().values().stream()
                    .<Field<O, ?>>map(this::through)
                    .toList();
        }
        return label.isEmpty() ? List.of() : List.of(this);
    }

    private <L> Field<O, L> through(Field<V, L> leaf) {
        Function<O, @Nullable L> read = owner -> {
            V value = get(owner);
            return value == null ? null : leaf.get(value);
        };
        String path = Place.join(key, leaf.key);
        return new Field<>(
                path,
                leaf.label,
                leaf.kind,
                read,
                required && leaf.required,
                leaf.byDefault,
                leaf.help,
                null,
                null,
                bearing);
    }

    /** Ends with {@link #required}, {@link #optional} or {@link #byDefault}. */
    public static final class Builder<O, V> {
        private final String key;
        private final String label;
        private final Kind<V> kind;
        private final Function<O, @Nullable V> getter;
        private Help help = new Help("", "", "");
        private @Nullable BiConsumer<V, Place> rule;
        private @Nullable Predicate<O> writtenIf;
        private Bearing bearing = Bearing.PLAN;

        private Builder(String key, String label, Kind<V> kind, Function<O, @Nullable V> getter) {
            this.key = key;
            this.label = label;
            this.kind = kind;
            this.getter = getter;
        }

        /** Its description in the schema. */
        public Builder<O, V> meaning(String meaning) {
            help = new Help(meaning, help.hint, help.whenBlank);
            return this;
        }

        /** Shown under its control, with "{steps}" as the scenario's years, quarters or months. */
        public Builder<O, V> hint(String hint) {
            help = new Help(help.meaning, hint, help.whenBlank);
            return this;
        }

        /** Shown in its control while that is blank. */
        public Builder<O, V> whenBlank(String placeholder) {
            help = new Help(help.meaning, help.hint, placeholder);
            return this;
        }

        /** Checks a value in place of its kind's own check. {@link Place#enclosing} gives the records around it. */
        public Builder<O, V> checkedBy(BiConsumer<V, Place> check) {
            rule = check;
            return this;
        }

        /** Decides when a value is written, which is otherwise when it is not the default. */
        public Builder<O, V> writtenIf(Predicate<O> condition) {
            writtenIf = condition;
            return this;
        }

        public Builder<O, V> alwaysWritten() {
            return writtenIf(owner -> true);
        }

        /** For a field of the scenario itself that cannot change a plan. */
        public Builder<O, V> bearing(Bearing reach) {
            bearing = reach;
            return this;
        }

        public Field<O, V> required() {
            return build(true, null);
        }

        public Field<O, V> optional() {
            return build(false, null);
        }

        public Field<O, V> byDefault(V value) {
            return build(false, value);
        }

        private Field<O, V> build(boolean required, @Nullable V byDefault) {
            return new Field<>(key, label, kind, getter, required, byDefault, help, rule, writtenIf, bearing);
        }
    }
}
