package fleetplan.persistence.format;

import fleetplan.engine.scenario.Limits;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Streams JSON in the format's conventions. */
final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator generator;

    private JsonOutput(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes one object as UTF-8 and leaves the stream open. */
    static void document(OutputStream target, int deepestSpreadObject, Consumer<JsonOutput> fields) {
        ObjectWriteContext layout = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new JsonLayout(deepestSpreadObject);
            }
        };
        try (JsonGenerator generator = FACTORY.createGenerator(layout, target)) {
            JsonOutput out = new JsonOutput(generator);
            out.object(() -> fields.accept(out));
        }
    }

    /** An enum constant as the format spells it: {@code FIXED_AGE} is {@code fixedAge}. */
    static String word(Enum<?> constant) {
        StringBuilder word = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int gap = word.indexOf("_"); gap >= 0; gap = word.indexOf("_")) {
            word.replace(gap, gap + 2, String.valueOf(Character.toUpperCase(word.charAt(gap + 1))));
        }
        return word.toString();
    }

    /** Names the value that is written next. */
    JsonOutput field(String name) {
        generator.writeName(name);
        return this;
    }

    void object(Runnable fields) {
        generator.writeStartObject();
        fields.run();
        generator.writeEndObject();
    }

    <T> void list(Iterable<T> items, Consumer<T> writeItem) {
        generator.writeStartArray();
        items.forEach(writeItem);
        generator.writeEndArray();
    }

    /** A list with an item for each whole number from {@code first} to {@code last}. */
    void range(int first, int last, IntConsumer writeItem) {
        generator.writeStartArray();
        IntStream.rangeClosed(first, last).forEach(writeItem);
        generator.writeEndArray();
    }

    <T> void objects(Iterable<T> items, Consumer<T> writeFields) {
        list(items, item -> object(() -> writeFields.accept(item)));
    }

    void text(String text) {
        generator.writeString(text);
    }

    void constant(Enum<?> constant) {
        text(word(constant));
    }

    void flag(boolean flag) {
        generator.writeBoolean(flag);
    }

    /** Whole numbers have no decimals, and what is not finite is null. */
    void number(double number) {
        if (!Double.isFinite(number)) {
            generator.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) <= Limits.AMOUNT) {
            generator.writeNumber((long) number);
        } else {
            generator.writeNumber(number);
        }
    }

    void numbers(List<Double> numbers) {
        list(numbers, this::number);
    }

    void optionalField(String name, @Nullable Integer number) {
        if (number != null) {
            field(name).number(number);
        }
    }

    void optionalText(String name, String text) {
        if (!text.isEmpty()) {
            field(name).text(text);
        }
    }

    void unlessDefault(String name, Enum<?> constant, Enum<?> byDefault) {
        if (constant != byDefault) {
            field(name).constant(constant);
        }
    }
}
