package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Priority;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RiskJsonTest {
    private static final Scenario PAPER = PaperExample.scenario();

    private static Scenario paperWith(String fields) {
        return ScenarioJson.read(ScenarioJson.write(PAPER).replaceFirst("\\{", "{" + fields + ","));
    }

    private static JsonNode solved(Scenario scenario) {
        return ResultJsonTest.solved(scenario, false);
    }

    @Test
    void everySettingIsReadAndSurvivesWriting() {
        Scenario scenario = paperWith("""
                "risk": {"stressTests": [{"moves": "price", "change": -0.4, "fromPeriod": 3, "class": "Machine", "resaleFollows": false},
                                         {"moves": "running", "change": 0.1}],
                         "uncertainty": {"price": 0.2, "resale": 0, "running": 0.01, "unobserved": 0.5},
                         "draws": 500, "seed": 9, "horizonCap": 30},
                "choice": {"strategy": "Strategy 5.1", "note": "Even spending.", "priorities": ["evenInvestment", "lowRisk"]}""");
        assertThat(scenario.risk())
                .isEqualTo(new RiskSettings(
                        List.of(
                                new StressTest(Driver.PRICE, -0.4, 3, "Machine", false),
                                new StressTest(Driver.RUNNING, 0.1, 1)),
                        new Uncertainty(0.2, 0, 0.01, 0.5),
                        500,
                        9,
                        30));
        assertThat(scenario.choice())
                .isEqualTo(new Choice(
                        "Strategy 5.1", "Even spending.", List.of(Priority.EVEN_INVESTMENT, Priority.LOW_RISK)));
        assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
    }

    @Test
    void emptySettingsAreTheDefaults() {
        assertThat(paperWith("\"risk\": {}, \"choice\": {}"))
                .isEqualTo(PAPER.toBuilder().risk(RiskSettings.DEFAULT).build());
    }

    @Test
    void faultsNameTheirFields() {
        assertThatThrownBy(() -> paperWith("""
                "risk": {"stressTests": [{"moves": "weather", "change": -0.4, "class": "Boat"}], "draws": "many", "luck": 1},
                "choice": {"strategy": "Strategy 9"}"""))
                .isInstanceOfSatisfying(
                        InvalidScenarioException.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::field)
                                .containsExactlyInAnyOrder(
                                        "risk.stressTests[0].moves",
                                        "risk.stressTests[0].class",
                                        "risk.draws",
                                        "risk.luck",
                                        "choice.strategy"));
    }

    @Test
    void aResultHasRiskFiguresOnlyWhereTheScenarioHasSettings() {
        assertThat(solved(PAPER).has("risk")).isFalse();
        JsonNode risk = solved(paperWith("\"risk\": {\"stressTests\": [{\"moves\": \"price\", \"change\": -0.4}]}"))
                .get("risk");
        assertThat(risk.at("/stressTests/0/strategies/1/staying/totalProfit").asDouble())
                .isCloseTo(159 + 0.4 * 72, within(1e-9));
        assertThat(risk.at("/simulation/strategies/0/cumulativeProfit/p90").size())
                .isEqualTo(6);
        assertThat(risk.at("/sensitivity/0/tornado/0/assumption").asString()).isEqualTo("running");
        assertThat(risk.at("/horizonCheck/classes/0/replaced").size()).isEqualTo(36);
    }
}
