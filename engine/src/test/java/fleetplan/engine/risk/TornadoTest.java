package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TornadoTest {
    private static Tornado of(Scenario scenario, int strategy) {
        return Tornado.of(
                scenario,
                Standings.of(Solver.solve(scenario))
                        .entries()
                        .get(strategy)
                        .outcome()
                        .projection());
    }

    @Test
    void eachBarIsATenthOfTheMoneyItMoves() {
        // Strategy 3 earns 221 and buys three machines at 14, selling three at 2.
        Tornado tornado = of(PaperExample.scenario(), 0);
        Map<Tornado.Assumption, Double> gains =
                tornado.bars().stream().collect(Collectors.toMap(Tornado.Bar::assumption, Tornado.Bar::whenHigher));
        assertThat(tornado.presentValue()).isEqualTo(185);
        assertThat(gains.get(Tornado.Assumption.RUNNING)).isCloseTo(22.1, within(1e-9));
        assertThat(gains.get(Tornado.Assumption.PRICE)).isCloseTo(-4.2, within(1e-9));
        assertThat(gains.get(Tornado.Assumption.RESALE)).isCloseTo(0.6, within(1e-9));
        assertThat(gains.get(Tornado.Assumption.DISCOUNT_RATE)).isNegative();
    }

    @Test
    void manyClassesGiveTheWidestBarsFirst() {
        Tornado tornado = of(SyntheticFleets.scenario(1, 30, 600, 10), 0);
        assertThat(tornado.bars())
                .hasSize(12)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Tornado.Bar::swing).reversed());
    }
}
