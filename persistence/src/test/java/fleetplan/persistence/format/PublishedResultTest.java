package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.fixtures.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds the result that docs/openapi.json describes to the one that is written. */
class PublishedResultTest {

    private static final JsonMapper MAPPER = JsonMapper.shared();

    @Test
    void describesEveryFieldOfAResult() throws IOException {
        ObjectNode schema = MAPPER.createObjectNode().put("$ref", "#/components/schemas/Result");
        schema.set(
                "components",
                MAPPER.readTree(Files.readString(Path.of("../docs/openapi.json")))
                        .get("components"));
        forbidOtherFields(schema);
        Scenario scenario = ScenarioJson.read("""
                {"format": 1, "name": "Depot", "periods": 4, "classes": [%s, %s], "fund": {"opening": 5000},
                 "strategies": [
                   {"name": "Best", "type": "optimal", "carbonPrice": 50},
                   {"name": "Rule", "type": "oldestFirst", "budget": 1},
                   {"name": "Capped", "type": "budget", "budget": 2000000, "emissionLimit": 10000},
                   {"name": "Starved", "type": "budget", "budget": 1}]}
                """.formatted(Samples.meteredClass(), Samples.classWithChoices()));
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        ResultJson.write(Solver.solve(scenario), new ResultJson.Extras(true, true), written);

        JsonNode result = MAPPER.readTree(written.toByteArray());
        assertThat(result.at("/strategies/2").propertyNames())
                .contains("moves", "groups", "emissions", "fund", "bound");
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(result))
                .isEmpty();
    }

    private static void forbidOtherFields(JsonNode node) {
        node.forEach(PublishedResultTest::forbidOtherFields);
        if (node instanceof ObjectNode object && object.has("properties") && !object.has("additionalProperties")) {
            object.put("additionalProperties", false);
        }
    }
}
