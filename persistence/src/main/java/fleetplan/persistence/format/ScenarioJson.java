package fleetplan.persistence.format;

import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
        ShapeFaults faults = new ShapeFaults();
        Value root = new Value("", JsonParsing.parse(document), faults);
        if (!root.isObject()) {
            throw new InvalidScenarioException("", "A scenario must be a JSON object in { }.");
        }
        return faults.finish(root.object(ScenarioJson::readFields)::build);
    }

    /** The text of a document in any encoding that {@link #read(byte[])} takes. */
    public static String decode(byte[] document) {
        return JsonText.decode(document);
    }

    /** Writes a document for people to read, leaving out the fields that have their default. */
    public static String write(Scenario scenario) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        JsonOutput.document(bytes, CLASS_DEPTH, out -> writeFields(scenario, out));
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Scenario.Builder readFields(Fields fields) {
        int format = fields.get("format").whole();
        if (format != FORMAT) {
            // Nothing else in another format can be judged by this one's rules.
            throw new InvalidScenarioException("format", "Is " + format + ", but this release reads only format 1.");
        }
        return Scenario.builder(fields.get("name").text(), fields.get("periods").whole())
                .notes(fields.get("notes").optional(Value::text).orElse(""))
                .currency(fields.get("currency").optional(Value::text).orElse(""))
                .step(fields.get("step").wordOr(Step.YEAR))
                .start(readStart(fields.get("start")))
                .discountRate(fields.get("discountRate").numberOr(0))
                .operatingAt(fields.get("operatingAt").wordOr(OperatingAt.START))
                .endValue(fields.get("endValue").wordOr(EndValue.NONE))
                .classes(fields.get("classes").list(each -> each.object(ClassJson::read)))
                .strategies(fields.get("strategies").list(each -> each.object(StrategyJson::read)))
                .risk(RiskJson.readRisk(fields.get("risk")))
                .choice(RiskJson.readChoice(fields.get("choice")));
    }

    private static @Nullable YearMonth readStart(Value start) {
        return start.isPresent()
                ? start.matching("[0-9]{4}-(0[1-9]|1[0-2])", "a year and month such as \"2027-01\"")
                        .map(YearMonth::parse)
                        .orElse(null)
                : null;
    }

    private static void writeFields(Scenario scenario, JsonOutput out) {
        out.field("format").number(FORMAT);
        out.field("name").text(scenario.name());
        out.optionalText("notes", scenario.notes());
        out.optionalText("currency", scenario.currency());
        out.unlessDefault("step", scenario.step(), Step.YEAR);
        out.optionalText("start", Objects.toString(scenario.start(), ""));
        out.field("periods").number(scenario.periods());
        if (scenario.discountRate() != 0) {
            out.field("discountRate").number(scenario.discountRate());
        }
        out.unlessDefault("operatingAt", scenario.operatingAt(), OperatingAt.START);
        out.unlessDefault("endValue", scenario.endValue(), EndValue.NONE);
        out.field("classes").objects(scenario.classes(), each -> ClassJson.write(each, out));
        out.field("strategies").objects(scenario.strategies(), each -> StrategyJson.write(each, out));
        RiskJson.write(scenario, out);
    }
}
