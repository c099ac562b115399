package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Word;
import fleetplan.engine.scenario.Limits;
import java.io.OutputStream;
import java.util.List;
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
    private long values;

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
        write(layout, target, fields);
    }

    /** As {@link #document}, with no white space. Gives the number of values that it wrote. */
    static long compact(OutputStream target, Consumer<JsonOutput> fields) {
        return write(ObjectWriteContext.empty(), target, fields);
    }

    private static long write(ObjectWriteContext layout, OutputStream target, Consumer<JsonOutput> fields) {
        try (JsonGenerator generator = FACTORY.createGenerator(layout, target)) {
            JsonOutput out = new JsonOutput(generator);
            out.object(() -> fields.accept(out));
            return out.values;
        }
    }

    /** Names the value that is written next. */
    JsonOutput field(String name) {
        generator.writeName(name);
        return this;
    }

    JsonOutput object(Runnable fields) {
        values++;
        generator.writeStartObject();
        fields.run();
        generator.writeEndObject();
        return this;
    }

    <T> JsonOutput list(Iterable<T> items, Consumer<T> writeItem) {
        values++;
        generator.writeStartArray();
        items.forEach(writeItem);
        generator.writeEndArray();
        return this;
    }

    /** A list with an item for each whole number from {@code first} to {@code last}. */
    void range(int first, int last, IntConsumer writeItem) {
        values++;
        generator.writeStartArray();
        IntStream.rangeClosed(first, last).forEach(writeItem);
        generator.writeEndArray();
    }

    <T> void objects(Iterable<T> items, Consumer<T> writeFields) {
        list(items, item -> object(() -> writeFields.accept(item)));
    }

    JsonOutput text(String text) {
        values++;
        generator.writeString(text);
        return this;
    }

    void constant(Enum<?> constant) {
        text(Word.keyOf(constant));
    }

    JsonOutput flag(boolean flag) {
        values++;
        generator.writeBoolean(flag);
        return this;
    }

    /** Whole numbers have no decimals, and what is not finite is null. */
    JsonOutput number(double number) {
        values++;
        if (!Double.isFinite(number)) {
            generator.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) <= Limits.AMOUNT) {
            generator.writeNumber((long) number);
        } else {
            generator.writeNumber(number);
        }
        return this;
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
}
