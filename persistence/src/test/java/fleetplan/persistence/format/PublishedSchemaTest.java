package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds docs/scenario.schema.json and docs/scenario-format.md to the descriptions and the reader. */
class PublishedSchemaTest {
    private static final JsonMapper MAPPER = JsonMapper.shared();
    private static final Path PUBLISHED = Path.of("../docs/scenario.schema.json");
    private static final JsonNode SCHEMA_TREE = MAPPER.readTree(ScenarioSchema.text());
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(SCHEMA_TREE);
    private static final Pattern LISTED = Pattern.compile("(?:fields here are|Must be one of) (.*?)(?:\\.$|, but)");
    private static final List<String> PROBES = List.of(
            "\"text\"",
            "true",
            "[]",
            "{}",
            "[1]",
            "-2",
            "-1",
            "0",
            "0.5",
            "1",
            "2",
            "99",
            "600",
            "601",
            "12001",
            "100001",
            "1e16");

    /** The reader's messages for rules that span fields, which a schema cannot state. */
    private static final Pattern SPANS_CHOICES = Pattern.compile(
            "what an overhaul does|that an overhaul takes off|off an age of|must be replaced\\.$|needs a price|option opens then|in which the unit is replaced|not among the options");

    private static final Pattern SPANS_FIELDS = Pattern.compile(
            "curves of|but resale has|last age, |at least the|There is no|too large|single amount|Prices must stay|Must be later than|Give it a use");

    @Test
    void isWhatTheDescriptionsGive() throws IOException {
        if (Boolean.getBoolean("writeSchema")) {
            Files.writeString(PUBLISHED, ScenarioSchema.text());
        }
        assertThat(Files.readString(PUBLISHED))
                .as("docs/scenario.schema.json; run this test with -DwriteSchema to bring it up to date")
                .isEqualToNormalizingNewlines(ScenarioSchema.text());
    }

    @Test
    void acceptsWhatTheWriterWrites() {
        assertThat(SCHEMA.validate(sample())).isEmpty();
        assertThat(SCHEMA.validate(MAPPER.readTree(ScenarioJson.write(SyntheticFleets.scenario(1, 5, 50, 10)))))
                .isEmpty();
    }

    @Test
    void agreesWithTheReaderOnEachFieldChangedOrLeftOut() {
        List<String> disagreements = new ArrayList<>();
        for (String object : objectsIn(sample(), "").toList()) {
            for (String field : sample().at(object).propertyNames()) {
                Stream.concat(PROBES.stream(), Stream.of("")).forEach(probe -> {
                    JsonNode document = changed(object, field, probe);
                    List<Fault> faults = faults(document);
                    boolean agrees = SCHEMA.validate(document).isEmpty()
                            ? faults.stream().allMatch(fault -> spansFields(fault, field, probe))
                            : !faults.isEmpty();
                    if (!agrees) {
                        disagreements.add(object + "/" + field + " = " + probe + " " + faults);
                    }
                });
            }
        }
        assertThat(disagreements).isEmpty();
    }

    @Test
    void namesTheSameFieldsAndWordsAsTheReaderAndTheManual() throws IOException {
        Set<String> ofReader = new TreeSet<>();
        for (String object : objectsIn(sample(), "").toList()) {
            ofReader.addAll(listedOnRefusal(changed(object, "unheardOf", "1")));
            for (String field : sample().at(object).propertyNames()) {
                ofReader.addAll(listedOnRefusal(changed(object, field, "[0]")));
            }
        }
        Set<String> ofSchema = new TreeSet<>();
        SCHEMA_TREE.findValues("properties").forEach(properties -> collectFields(properties, ofSchema));
        SCHEMA_TREE.findValues("enum").forEach(words -> words.forEach(word -> ofSchema.add(word.asString())));

        assertThat(ofSchema).isEqualTo(ofReader);
        assertThat(manual())
                .contains(ofReader.stream()
                        .map(name -> name.equals("multipliers") ? name : "`" + name + "`")
                        .toList());
    }

    @Test
    void theManualsExampleSolves() throws IOException {
        String manual = manual();
        int start = manual.indexOf("```json") + "```json".length();
        Scenario example = ScenarioJson.read(manual.substring(start, manual.indexOf("```", start)));
        assertThat(Solver.solve(example).strategies()).hasSize(2);
    }

    private static boolean spansFields(Fault fault, String field, String probe) {
        boolean curveLeftOut = probe.isEmpty() && fault.message().contains("has no " + field + " curve");
        return curveLeftOut
                || SPANS_CHOICES.matcher(fault.message()).find()
                || SPANS_FIELDS.matcher(fault.toString()).find();
    }

    private static void collectFields(JsonNode properties, Set<String> names) {
        names.addAll(properties.propertyNames());
        properties.findValues("properties").forEach(nested -> collectFields(nested, names));
    }

    private static List<String> listedOnRefusal(JsonNode document) {
        return faults(document).stream()
                .flatMap(fault -> LISTED.matcher(fault.message()).results())
                .flatMap(listed -> Pattern.compile(", ").splitAsStream(listed.group(1)))
                .toList();
    }

    /** The sample with one field set to some JSON, or left out where that is empty. */
    private static JsonNode changed(String object, String field, String json) {
        JsonNode document = sample();
        ObjectNode parent = (ObjectNode) document.at(object);
        if (json.isEmpty()) {
            parent.remove(field);
        } else {
            parent.set(field, MAPPER.readTree(json));
        }
        return document;
    }

    private static Stream<String> objectsIn(JsonNode node, String pointer) {
        if (node.isArray()) {
            return IntStream.range(0, node.size()).boxed().flatMap(i -> objectsIn(node.get(i), pointer + "/" + i));
        }
        Stream<String> inside = node.properties().stream()
                .flatMap(field -> objectsIn(field.getValue(), pointer + "/" + field.getKey()));
        return node.isObject() ? Stream.concat(Stream.of(pointer), inside) : Stream.empty();
    }

    private static List<Fault> faults(JsonNode document) {
        try {
            ScenarioJson.read(document.toString());
            return List.of();
        } catch (InvalidScenarioException refusal) {
            return refusal.faults();
        }
    }

    private static JsonNode sample() {
        JsonNode sample = MAPPER.readTree(Samples.everyField());
        sample.withArrayProperty("classes").add(MAPPER.readTree(Samples.meteredClass()));
        sample.withArrayProperty("classes").add(MAPPER.readTree(Samples.classWithChoices()));
        sample.withArrayProperty("strategies").add(MAPPER.readTree("""
                {"name": "Clean", "type": "budget", "carbonPrice": [50, 80], "emissionLimit": 12}"""));
        sample.withObjectProperty("fund")
                .put("opening", 500)
                .put("interest", 0.02)
                .put("floor", 50)
                .put("growth", 0.03)
                .put("contribution", 80);
        return sample;
    }

    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/scenario-format.md"));
    }
}
