package fleetplan.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class HorizonSweepTest {
    private final Scenario paper = PaperExample.scenario();

    @Test
    void findsEachOfThePapersPlansOnce() {
        List<HorizonSweep.Variant> variants = HorizonSweep.of(paper, 10, Progress.IGNORED);
        assertThat(variants.stream().flatMap(variant -> variant.rules().stream()))
                .hasSize(10);
        assertThat(variants.stream().flatMap(variant -> variant.sameAs().stream()))
                .containsExactly("Strategy 3", "Strategy 5.1", "Strategy 5.2", "Strategy 4.1", "Strategy 4.2");
        assertThat(variants.get(0).rules()).extracting(Strategy::name).startsWith("optimal 6", "threshold 6");
        assertThat(variants.get(0).measures().totalProfit()).isEqualTo(185);
    }

    @Test
    void staysWithinTheLimits() {
        assertThat(HorizonSweep.longestHorizon(paper)).isEqualTo(600);
        assertThat(HorizonSweep.longestHorizon(SyntheticFleets.scenario(1, 200, 200, 25)))
                .isEqualTo(66);
        assertThatThrownBy(() -> HorizonSweep.of(paper, 5, Progress.IGNORED)).hasMessageContaining("from 6 to 600");
        assertThatThrownBy(() -> HorizonSweep.of(paper, 601, Progress.IGNORED)).hasMessageContaining("from 6 to 600");
    }
}
