package fleetplan.persistence.format;

import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** A scenario as a format-1 document. What is written reads back as an equal scenario. */
public final class ScenarioJson {
    /** The limit on a file or a request: 20 MB. */
    public static final int MAX_BYTES = 20 * 1024 * 1024;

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

    /** Writes a document for people to read, leaving out the fields that have their default. */
    public static String write(Scenario scenario) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        JsonOutput.document(bytes, CLASS_DEPTH, out -> {
            out.field("format").number(FORMAT);
            new ValueWriter(out).fields(ScenarioFields.SHAPE, scenario);
        });
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
