package fleetplan.persistence.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A scenario gives the results that release 1.0 gave, but for the named plans whose gap is smaller. */
class ReleasedResultsTest {
    private static final Path FOLDER = Path.of("src/test/resources/samples/results-1.0");
    private static final double RELATIVE_TOLERANCE = 1e-9;

    /** Plans that the release could not prove best, by file, for which cuts and branching find a lower bound or a better plan. */
    private static final Map<String, List<String>> SMALLER_GAPS = Map.of(
            "age-limits.json", List.of("Gross"),
            "monthly-budgets.json", List.of("By the year"),
            "town-budgets.json", List.of("Within budget", "Carried over"));

    static List<String> scenarios() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void givesTheReleasedResult(String name) throws IOException {
        Path scenario = FOLDER.resolve(name);
        JsonNode released = Recording.read(scenario);
        JsonNode now = Recording.compute(scenario);
        SMALLER_GAPS.getOrDefault(name, List.of()).forEach(strategy -> checkAndSetAsideGain(released, now, strategy));
        List<String> differences = differences("", released, now).toList();
        assertThat(differences.stream().limit(20))
                .as("%d differences in %s", differences.size(), name)
                .isEmpty();
    }

    @Test
    void theScenariosCoverEveryReleasedStrategyAndEachEndOfABudgetPlan() throws IOException {
        List<String> types = new ArrayList<>();
        List<String> statuses = new ArrayList<>();
        for (String name : scenarios()) {
            types.addAll(JsonMapper.shared().readTree(FOLDER.resolve(name)).findValuesAsString("type"));
            statuses.addAll(Recording.read(FOLDER.resolve(name)).findValuesAsString("status"));
        }
        assertThat(types).contains("optimal", "threshold", "fixedAge", "oldestFirst", "budget");
        assertThat(statuses).contains("optimal", "feasible", "infeasible");
    }

    @Test
    void onlyRoundingIsNoDifference() {
        JsonNode released = JsonMapper.shared().readTree("""
                {"same": [1000, null, "K"], "number": 1000, "text": "K", "list": [1, 2], "gone": 0}""");
        JsonNode now = JsonMapper.shared().readTree("""
                {"same": [1000.0000009, null, "K"], "number": 1000.0000011, "text": "R", "list": [1], "new": 0}""");
        assertThat(differences("", released, now).map(line -> line.substring(0, line.indexOf(':'))))
                .containsExactly("/number", "/text", "/list/1", "/gone", "/new");
    }

    /** Where the plan is no better, all but its bound and status is left to be compared. */
    private static void checkAndSetAsideGain(JsonNode released, JsonNode now, String name) {
        ObjectNode before = strategy(released, name);
        ObjectNode after = strategy(now, name);
        double objective = after.get("objective").asDouble();
        assertThat(before.get("status").asString()).isEqualTo("feasible");
        assertThat(after.get("bound").asDouble())
                .isGreaterThanOrEqualTo(objective)
                .isLessThan(before.get("bound").asDouble());
        List.of(before, after).forEach(each -> each.remove(List.of("bound", "status")));
        double releasedObjective = before.get("objective").asDouble();
        if (objective > releasedObjective + RELATIVE_TOLERANCE * Math.abs(releasedObjective)) {
            List.of(before, after).forEach(each -> each.retain("name", "type", "shadowPrices"));
            List.of(released, now).forEach(each -> ((ObjectNode) each.get("schedules")).remove(name));
        }
    }

    private static ObjectNode strategy(JsonNode recording, String name) {
        return (ObjectNode) recording
                .at("/result/strategies")
                .valueStream()
                .filter(each -> each.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> differences(String path, JsonNode released, JsonNode now) {
        if (released.isObject() && now.isObject()) {
            Set<String> keys = new LinkedHashSet<>(released.propertyNames());
            keys.addAll(now.propertyNames());
            return keys.stream().flatMap(key -> differences(path + "/" + key, released.path(key), now.path(key)));
        }
        if (released.isArray() && now.isArray()) {
            return IntStream.range(0, Math.max(released.size(), now.size()))
                    .boxed()
                    .flatMap(i -> differences(path + "/" + i, released.path(i), now.path(i)));
        }
        boolean same = (released.isNumber() && now.isNumber())
                ? Math.abs(now.asDouble() - released.asDouble()) <= RELATIVE_TOLERANCE * Math.abs(released.asDouble())
                : released.equals(now);
        return same ? Stream.empty() : Stream.of(path + ": was " + released + ", is " + now);
    }
}
