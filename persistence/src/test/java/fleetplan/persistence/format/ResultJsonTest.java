package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.persistence.fixtures.Samples;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ResultJsonTest {
    @Test
    void holdsThePapersFiguresAndTablesOnlyWhenAsked() {
        JsonNode strategy = solved(PaperExample.scenario(), true).at("/strategies/2");

        assertThat(strategy.get("totalProfit").asInt()).isEqualTo(164);
        assertThat(strategy.at("/classes/0/values/1/10").asInt()).isEqualTo(39);
        assertThat(strategy.at("/classes/0/decisions")).hasSize(10);
        assertThat(strategy.at("/classes/0/fleet")).hasSize(7);
        assertThat(strategy.at("/classes/0/fleet/0/6").asInt()).isEqualTo(1);
        assertThat(solved(PaperExample.scenario(), false).findValues("values")).isEmpty();
    }

    @Test
    void aFleetWithoutUnitsHasNoAverageAge() {
        Scenario paper = PaperExample.scenario();
        EquipmentClass none =
                paper.classes().get(0).toBuilder().fleet(List.of()).build();
        JsonNode result = solved(paper.toBuilder().classes(List.of(none)).build(), false);
        assertThat(result.at("/strategies/0/closingAverageAge").isNull()).isTrue();
    }

    @Test
    void holdsEmissionsAndWhatFallsShortOfTheirLimit() {
        Scenario scenario = ScenarioJson.read("""
                {"format": 1, "name": "Buses", "periods": 2, "classes": [%s],
                 "strategies": [{"name": "When due", "type": "fixedAge"},
                                {"name": "Too clean", "type": "budget", "emissionLimit": [20, 5]}]}""".formatted(Samples.classWithChoices()));
        JsonNode strategies = solved(scenario, false).get("strategies");
        assertThat(strategies.at("/0/emissions/0").doubleValue()).isCloseTo(10 / (0.97 * 0.97), within(1e-9));
        assertThat(strategies.at("/1/emissionShortfall/period").intValue()).isEqualTo(2);
        assertThat(strategies.at("/1/emissionShortfall/tonnes").doubleValue())
                .isCloseTo(10 * 0.9 * 0.97 - 5, within(1e-9));
        assertThat(strategies.at("/1/leastBudget").isNull()).isTrue();
    }

    @Test
    void holdsGroupsWhereRowsHaveThemAndMovesWhenAsked() {
        Scenario scenario = ScenarioJson.read("""
                {"format": 1, "name": "Sweepers", "periods": 4, "classes": [%s],
                 "strategies": [{"name": "When due", "type": "fixedAge"}]}""".formatted(Samples.meteredClass()));
        JsonNode strategy = solved(scenario, new ResultJson.Extras(false, true)).at("/strategies/0");
        assertThat(strategy.get("moves")).isEqualTo(JsonMapper.shared().readTree("""
                [{"period": 2, "class": "Sweeper", "row": 0, "action": "replace", "count": 1, "with": "Sweeper"},
                 {"period": 3, "class": "Sweeper", "row": 1, "action": "replace", "count": 1, "with": "Sweeper"},
                 {"period": 3, "class": "Sweeper", "row": 2, "action": "join", "count": 2},
                 {"period": 4, "class": "Sweeper", "row": 1, "action": "leave", "count": 1}]"""));
        assertThat(strategy.get("groups").findValuesAsString("name")).containsExactly("Parks", "Roads");
        assertThat(strategy.at("/groups/0/investment").toString()).isEqualTo("[0,45000,180000,0]");
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        assertThat(solved(scenario, false).findValues("moves")).isEmpty();
        assertThat(solved(PaperExample.scenario(), false).findValues("groups")).isEmpty();
    }

    @Test
    void holdsTheFundWhereTheScenarioHasOne() {
        Scenario scenario = ScenarioJson.read("""
                {"format": 1, "name": "Sweepers", "periods": 4, "classes": [%s], "fund": {"opening": 45000},
                 "strategies": [{"name": "When due", "type": "fixedAge"}]}""".formatted(Samples.meteredClass()));

        JsonNode strategy = solved(scenario, false).at("/strategies/0");

        JsonNode fund = strategy.get("fund");
        double least = fund.get("leastContribution").asDouble();
        double spentByPeriod3 = strategy.at("/investment/1").asDouble()
                + strategy.at("/investment/2").asDouble();
        assertThat(least).isEqualTo((spentByPeriod3 - 45_000) / 3);
        assertThat(fund.at("/balance/0").asDouble()).isEqualTo(45_000 + least);
        assertThat(fund.get("charges").findValuesAsString("name")).containsExactly("Parks", "Roads");
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        assertThat(solved(PaperExample.scenario(), false).findValues("fund")).isEmpty();
    }

    static JsonNode solved(Scenario scenario, boolean tables) {
        return solved(scenario, new ResultJson.Extras(tables, false));
    }

    private static JsonNode solved(Scenario scenario, ResultJson.Extras extras) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultJson.write(Solver.solve(scenario), extras, bytes);
        return JsonMapper.shared().readTree(bytes.toByteArray());
    }
}
