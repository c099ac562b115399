package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.fixtures.Samples;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whatever the reader is given, it either reads a scenario that round-trips and solves, or refuses clearly. */
class ScenarioFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_500);
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|[-0-9.]+|true|\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1",
            "3",
            "0.5",
            "-0.999",
            "601",
            "1e15",
            "1e16",
            "1e-320",
            "-1e999",
            "2147483647",
            "-2147483648",
            "9".repeat(400),
            "9".repeat(2_000),
            "\"\"",
            "\" \"",
            "\"%s\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"cost\"",
            "\"budget\"",
            "\"name\"",
            "\"Bus\"",
            "\"Sweeper\"",
            "[]",
            "[null]",
            "[[]]",
            "[1]",
            "{}",
            "[{}]",
            "{\"multipliers\": []}",
            "[".repeat(5_000));

    private static final String WITH_UNITS_AND_CHOICES =
            """
            {"format": 1, "name": "Depot", "periods": 4, "start": "2027-01", "discountRate": 0.05, "classes": [%s, %s],
             "fund": {"opening": 5000, "interest": 0.02, "growth": 0.03, "floor": 100, "contribution": 30000},
             "strategies": [
               {"name": "Best", "type": "optimal", "horizon": 6, "carbonPrice": 50},
               {"name": "At three", "type": "fixedAge", "age": 3},
               {"name": "Capped", "type": "budget", "budget": 200000, "emissionLimit": [30, 20]}]}
            """.formatted(Samples.meteredClass(), Samples.classWithChoices());

    @Seeded(first = 1, count = 4)
    void withValuesSwapped(int seed) {
        Random random = new Random(seed);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = seed % 2 == 0 ? Samples.everyField() : WITH_UNITS_AND_CHOICES;
            for (int change = random.nextInt(3); change >= 0; change--) {
                Matcher token = TOKEN.matcher(text);
                if (token.find(text.lastIndexOf(' ', random.nextInt(text.length())) + 1)) {
                    text = text.substring(0, token.start())
                            + ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                            + text.substring(token.end());
                }
            }
            read += readsOrRefuses(text.getBytes(StandardCharsets.UTF_8)) ? 1 : 0;
        }
        assertThat(read)
                .as("the changes leave some documents valid, and break some")
                .isBetween(1, ROUNDS - 1);
    }

    @Seeded(first = 1, count = 2)
    void withBytesDamaged(int seed) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Samples.everyField()
                    .getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            bytes[random.nextInt(random.nextInt(8) == 0 ? 4 : bytes.length)] = (byte) random.nextInt(256);
            readsOrRefuses(random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
        }
    }

    private static boolean readsOrRefuses(byte[] document) {
        Scenario scenario;
        try {
            scenario = ScenarioJson.read(document);
        } catch (UnreadableJsonException refusal) {
            assertThat(refusal.getMessage())
                    .containsPattern("line \\d+, column \\d+: .")
                    .doesNotContain("Feature", "Source", "StreamRead");
            return false;
        } catch (InvalidScenarioException refusal) {
            assertThat(refusal.faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.message().endsWith("."));
            return false;
        }
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        assertThatCode(() -> ResultJson.write(
                        Solver.solve(scenario), new ResultJson.Extras(false, true), OutputStream.nullOutputStream()))
                .as(() -> ScenarioJson.write(scenario))
                .doesNotThrowAnyException();
        return true;
    }
}
