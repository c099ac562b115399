package fleetplan.engine.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of an enum's constants. Its keys, for documents, and its labels are in the constants' order. */
public record Word<E extends Enum<E>>(E standIn, List<String> keys, List<String> labels) implements Kind<E> {
    public Word {
        if (labels.size() != keys.size()) {
            throw new IllegalArgumentException("Give a label for each of " + keys);
        }
    }

    public static <E extends Enum<E>> Word<E> of(E standIn, String... labels) {
        E[] constants = standIn.getDeclaringClass().getEnumConstants();
        return new Word<>(standIn, Arrays.stream(constants).map(Word::keyOf).toList(), List.of(labels));
    }

    /** A constant as documents spell it: {@code LONG_RUN} is {@code longRun}. */
    public static String keyOf(Enum<?> constant) {
        StringBuilder key = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int gap = key.indexOf("_"); gap >= 0; gap = key.indexOf("_")) {
            key.replace(gap, gap + 2, String.valueOf(Character.toUpperCase(key.charAt(gap + 1))));
        }
        return key.toString();
    }

    public String key(E constant) {
        return keys.get(constants().indexOf(constant));
    }

    public String label(E constant) {
        return labels.get(constants().indexOf(constant));
    }

    public List<E> constants() {
        return List.of(standIn.getDeclaringClass().getEnumConstants());
    }

    @Override
    public <R> R visit(E value, Visitor<R> visitor) {
        return visitor.word(this, value);
    }

    @Override
    public @Nullable E read(Reader reader) {
        return reader.word(this);
    }
}
