package fleetplan.library;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.compute.Solutions;
import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.NumberStyle;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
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

    @Test
    void roundsAsPeopleSpeakInEachReadersStyle() {
        String stored = Headline.soFar(new Solutions(), DepotExample.scenario(YearMonth.of(2027, 1)));

        assertThat(stored).isEqualTo("Best timing: cost of $10.1m in cash over 10 years");
        assertThat(NumberStyle.of(Locale.GERMANY).during(() -> Headline.shown(stored)))
                .contains("$10,1m");
    }
}
