package fleetplan.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.TableLayout;
import java.util.List;
import java.util.stream.IntStream;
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

    @Test
    void countsTheColumnsOfSingleUnits() {
        Scenario units = MeteredFleets.allDifferent(1, 1, 5_000, 10);
        TableLayout layout = TableLayout.of(units).get(0);
        int longest = HorizonSweep.longestHorizon(units);
        long cells =
                2 * IntStream.rangeClosed(10, longest).mapToLong(layout::cells).sum();

        assertThat(cells)
                .isBetween(Limits.UNIT_TABLE_CELLS - 2 * layout.cells(longest + 1), (long) Limits.UNIT_TABLE_CELLS);
    }

    @Test
    void mayUseTheVeryLastTableCell() {
        // Two rules on 10,000 cells a row leave room for 1,000 rows: 28 + 29 + ... + 52.
        EquipmentClass.Builder tenAges = EquipmentClass.builder("", 1)
                .curve(Curve.PROFIT, ByAge.of(new double[10]))
                .curve(Curve.RESALE, ByAge.of(new double[10]));
        Scenario.Builder wide = Scenario.builder("Wide", 28)
                .classes(IntStream.range(0, 1_000)
                        .mapToObj(i -> tenAges.name("C" + i).build())
                        .toList())
                .strategies(List.of(new Strategy.Optimal("Best", null)));
        assertThat(HorizonSweep.longestHorizon(wide.build())).isEqualTo(52);
        assertThat(HorizonSweep.longestHorizon(wide.periods(31).build())).isEqualTo(53);
    }

    @Test
    void sweepsASingleHorizonThatIsAlsoTheLongest() {
        Scenario longest = paper.toBuilder()
                .periods(600)
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
        assertThat(HorizonSweep.of(longest, 600, Progress.IGNORED).stream()
                        .flatMap(variant -> variant.rules().stream()))
                .extracting(Strategy::name)
                .containsExactly("optimal 600", "threshold 600");
    }
}
