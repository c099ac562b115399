package fleetplan.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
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

    private static JsonNode solved(Scenario scenario, boolean tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultJson.write(Solver.solve(scenario), tables, bytes);
        return JsonMapper.shared().readTree(bytes.toByteArray());
    }
}
