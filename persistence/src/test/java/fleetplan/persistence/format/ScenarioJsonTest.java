package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.persistence.fixtures.Samples;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ScenarioJsonTest {
    private static final String SAMPLE = Samples.everyField();

    @Test
    void readsADocumentOfRelease10() {
        Scenario scenario = ScenarioJson.read(SAMPLE);
        EquipmentClass van = scenario.classes().get(0);

        assertThat(scenario.start()).isEqualTo(YearMonth.of(2027, 4));
        assertThat(van.priceGrowth()).isEqualTo(new Growth.Multipliers(List.of(1.0, 1.1, 0.95)));
        assertThat(van.curves().get(Curve.COST))
                .isEqualTo(ByAge.of(1000, 1500, 2500, 4000, 6000)
                        .withObservedThrough(-1)
                        .withGrowth(new Growth.Rate(0.03)));
        assertThat(van.assumed()).containsExactly(Assumed.PRICE, Assumed.LIFE);
        assertThat(van.fleet()).containsExactly(new FleetRow(0, 1, "V-1"), new FleetRow(2, 3), new FleetRow(9, 0));
        assertThat(scenario.strategies().get(4))
                .isEqualTo(new Strategy.WithinBudget(
                        "Within budget",
                        null,
                        new Budget(List.of(150_000.0), Budget.Per.YEAR, 0.02, Budget.Basis.NET, true)));
    }

    @Test
    void writesWhatItReadsLetterForLetter() {
        assertThat(ScenarioJson.write(ScenarioJson.read(SAMPLE))).isEqualTo(SAMPLE);
    }

    @Test
    void dropsTheLayoutOnlyWhereItWouldPassTheLimit() {
        Scenario scenario = ScenarioJson.read(SAMPLE);
        int laidOut = SAMPLE.getBytes(StandardCharsets.UTF_8).length;
        String compact = ScenarioJson.write(scenario, laidOut - 1);

        assertThat(ScenarioJson.write(scenario, laidOut)).isEqualTo(SAMPLE);
        assertThat(compact).doesNotContain("\n", "\": ");
        assertThat(ScenarioJson.read(compact)).isEqualTo(scenario);
    }

    @Test
    void aScenarioIsWithinTheLimitsJustWhenItsFileIs() {
        Scenario scenario = ScenarioJson.read(SAMPLE);
        int bytes = ScenarioJson.write(scenario, 0).getBytes(StandardCharsets.UTF_8).length;
        int values = valuesIn(JsonMapper.shared().readTree(SAMPLE));

        ScenarioJson.requireWithinLimits(scenario, bytes, values);
        assertThatThrownBy(() -> ScenarioJson.requireWithinLimits(scenario, bytes - 1, values))
                .hasMessageContaining("not saved");
        assertThatThrownBy(() -> ScenarioJson.requireWithinLimits(scenario, bytes, values - 1))
                .hasMessageContaining("not saved");
    }

    private static int valuesIn(JsonNode node) {
        return 1 + node.valueStream().mapToInt(ScenarioJsonTest::valuesIn).sum();
    }

    @Seeded(first = 1, count = 3)
    void roundTripsGeneratedFleets(int seed) {
        Scenario scenario = SyntheticFleets.scenario(seed, 20, 500, 10);
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncodingWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(ScenarioJson.read((mark + SAMPLE).getBytes(Charset.forName(encoding))))
                    .isEqualTo(ScenarioJson.read(SAMPLE));
        }
    }

    @Test
    void refusesALegacyCodePageAtTheLetterThatGivesItAway() {
        assertThatThrownBy(() -> ScenarioJson.read(SAMPLE.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage(
                        "Not readable as JSON at line 3, column 22: this is not UTF-8 text. Save the file as UTF-8.");
    }

    @Test
    void reportsFaultsOfShapeAndOfValueTogetherAndEachOnce() {
        String broken = SAMPLE.replace("\"periods\": 4,", "\"periods\": 4, \"periods\": 5, \"colour\": 1,")
                .replace("2027-04", "2027-13")
                .replace("\"price\": 40000", "\"price\": \"40000\"")
                .replace("\"price\": 14", "\"price\": -14")
                .replace("{\"profit\": 0.02}", "{\"cost\": 0.02}")
                .replace("{\"age\": 2, \"count\": 3}", "{\"age\": 2.5}, 7")
                .replace("\"horizon\": 12", "\"horizon\": 2, \"age\": 3")
                .replace("\"type\": \"budget\"", "\"type\": \"cheapest\"");

        assertThat(faults(broken))
                .extracting(Fault::field)
                .containsExactlyInAnyOrder(
                        "periods",
                        "colour",
                        "start",
                        "classes[0].price",
                        "classes[0].fleet[1].age",
                        "classes[0].fleet[2]",
                        "classes[1].price",
                        "classes[1].growth.cost",
                        "strategies[0].horizon",
                        "strategies[0].age",
                        "strategies[4].type");
    }

    @Test
    void namesWhatIsMissingAndRefusesAnotherFormatOutright() {
        assertThat(faults("{}"))
                .extracting(Fault::field)
                .containsExactly("format", "name", "periods", "classes", "strategies");
        assertThat(faults("{\"format\": 2, \"new\": 1}"))
                .extracting(Fault::field)
                .containsExactly("format");
        assertThat(faults(SAMPLE.replace("40000", "1e999")))
                .singleElement()
                .asString()
                .contains("classes[0].price", "1e15");
        assertThat(faults("{\"classes\": [" + "0,".repeat(50_000) + "0]}")).hasSize(1_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | 1 | 1 | empty
            '{"a": 1,\n}'    | 2 | 1 | Unexpected character
            '{"a": NaN}'     | 1 | 10 | NaN
            '{"a": [1'       | 1 | 9 | ends before
            '{} {}'          | 1 | 4 | more after the end
            '// note'        | 1 | 1 | comment
            """)
    void unreadableJsonNamesLineColumnAndCause(String text, int line, int column, String cause) {
        UnreadableJsonException refusal =
                catchThrowableOfType(UnreadableJsonException.class, () -> ScenarioJson.read(text));
        assertThat(List.of(refusal.line(), refusal.column())).containsExactly(line, column);
        assertThat(refusal.getMessage()).contains(cause).doesNotContain("Feature", "Source");
    }

    private static List<Fault> faults(String document) {
        return catchThrowableOfType(InvalidScenarioException.class, () -> ScenarioJson.read(document))
                .faults();
    }
}
