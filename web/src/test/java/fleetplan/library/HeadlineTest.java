package fleetplan.library;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.compute.Solutions;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadlineTest {
    private final Scenario paper = PaperExample.scenario();

    @Test
    void namesTheChosenStrategyOrElseTheLongRunLeader() {
        Scenario decided = paper.toBuilder()
                .choice(new Choice("Strategy 5.1", "", List.of()))
                .build();
        assertThat(Headline.soFar(new Solutions(), paper)).isEqualTo("Strategy 4.1: profit of 159 over 6 years");
        assertThat(Headline.soFar(new Solutions(), decided)).isEqualTo("Strategy 5.1: profit of 178 over 6 years");
    }
}
