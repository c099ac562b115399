package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A scenario as a format-1 document. What is written reads back as an equal scenario. */
public final class ScenarioJson {
    /** The limit on a file or a request: 20 MB. */
    public static final int MAX_BYTES = 20 * 1024 * 1024;

    /** Bounds memory. A 20 MB document of fleet rows holds about three million values. */
    public static final int MAX_VALUES = 4_000_000;

    static final int FORMAT = 1;
    private static final int CLASS_DEPTH = 3;

    private ScenarioJson() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte order mark. It fails as {@link #read(String)} does. */
    public static Scenario read(byte[] document) {
        return read(decode(document));
    }

    /**
     * Reads a document.
     *
     * @throws UnreadableJsonException if it is not JSON
     * @throws InvalidScenarioException with every fault in its shape and its values
     */
    public static Scenario read(String document) {
        if (!(JsonParsing.parse(document) instanceof Json.Members members)) {
            throw new InvalidScenarioException("", "A scenario must be a JSON object in { }.");
        }
        ShapeFaults faults = new ShapeFaults();
        ObjectReader<Scenario> in = new ObjectReader<>(ScenarioFields.SHAPE, members, Place.root(faults::add));
        Integer format = in.member("format").whole();
        if (format != null && format != FORMAT) {
            // Nothing else in another format can be judged by this one's rules.
            throw new InvalidScenarioException("format", "Is " + format + ", but this release reads only format 1.");
        }
        Scenario.Builder scenario = ScenarioFields.read(in);
        in.reportUnknownAndRepeated();
        return faults.finish(scenario::build);
    }

    /** The text of a document in any encoding that {@link #read(byte[])} takes. */
    public static String decode(byte[] document) {
        return JsonText.decode(document);
    }

    /**
     * Writes a document, leaving out the fields that have their default. It is laid out for people to read, unless only
     * leaving out the white space keeps it within {@link #MAX_BYTES}.
     */
    public static String write(Scenario scenario) {
        return write(scenario, MAX_BYTES);
    }

    static String write(Scenario scenario, int maxBytes) {
        CountingStream laidOut = new CountingStream();
        JsonOutput.document(laidOut, CLASS_DEPTH, out -> writeFields(scenario, out));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) Math.min(laidOut.count, maxBytes));
        if (laidOut.count <= maxBytes) {
            JsonOutput.document(bytes, CLASS_DEPTH, out -> writeFields(scenario, out));
        } else {
            writeCompact(scenario, bytes);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Streams a document with no white space, and leaves the stream open. */
    public static void writeCompact(Scenario scenario, OutputStream target) {
        JsonOutput.compact(target, out -> writeFields(scenario, out));
    }

    /** Throws {@link InvalidScenarioException} if what {@link #write} gives would be too large to upload. */
    public static void requireWithinLimits(Scenario scenario) {
        requireWithinLimits(scenario, MAX_BYTES, MAX_VALUES);
    }

    static void requireWithinLimits(Scenario scenario, int maxBytes, int maxValues) {
        CountingStream bytes = new CountingStream();
        long values = JsonOutput.compact(bytes, out -> writeFields(scenario, out));
        if (bytes.count > maxBytes || values > maxValues) {
            throw new InvalidScenarioException(
                    "",
                    "This is not saved: its file would pass the limit of 20 MB or 4,000,000 values. Remove some units, ids or text.");
        }
    }

    private static void writeFields(Scenario scenario, JsonOutput out) {
        out.field("format").number(FORMAT);
        new ValueWriter(out).fields(ScenarioFields.SHAPE, scenario);
    }

    private static final class CountingStream extends OutputStream {
        private long count;

        @Override
        public void write(int oneByte) {
            count++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            count += length;
        }
    }
}
