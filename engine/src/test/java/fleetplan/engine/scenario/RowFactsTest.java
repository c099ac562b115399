package fleetplan.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.MeteredFleets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowFactsTest {
    private static List<String> faultsOf(RowFacts facts) {
        Scenario paper = PaperExample.scenario();
        EquipmentClass equipment = paper.classes().get(0).toBuilder()
                .fleet(List.of(new FleetRow(1, 1, null, facts)))
                .build();
        return catchThrowableOfType(
                        InvalidScenarioException.class,
                        () -> paper.toBuilder().classes(List.of(equipment)).build())
                .faults()
                .stream()
                .map(Fault::toString)
                .toList();
    }

    private static RowFacts pinned(Pins pins) {
        return new RowFacts(null, null, null, null, 1, pins);
    }

    @Test
    void pinsThatContradictEachOtherAreRefused() {
        assertThat(faultsOf(pinned(new Pins(3, 3, null, null))))
                .containsExactly(
                        "classes[0].fleet[0].replaceIn: Must be later than 3, since the unit is kept through that period.");
        assertThat(faultsOf(pinned(new Pins(null, 4, 2, null))))
                .containsExactly(
                        "classes[0].fleet[0].leavesIn: Must be later than 4, since the unit is replaced in that period.");
        assertThat(faultsOf(pinned(new Pins(2, null, 2, null))))
                .singleElement()
                .asString()
                .contains(".leavesIn");
        assertThat(faultsOf(pinned(new Pins(null, null, 2, 2))))
                .singleElement()
                .asString()
                .contains(".leavesIn");
        assertThat(faultsOf(pinned(new Pins(null, 5, null, 2))))
                .singleElement()
                .asString()
                .contains(".replaceIn", "today's unit");
    }

    @Test
    void aMeterNeedsItsClassToHaveAUse() {
        assertThat(faultsOf(new RowFacts(null, null, null, 5.0, 1, Pins.NONE)))
                .singleElement()
                .asString()
                .contains(".meter", "Give it a use");
    }

    @Test
    void upToFortyUsesAreExactAndMoreAreBandedWithinFivePerCent() {
        TreeMap<Double, Long> uses = new TreeMap<>();
        IntStream.range(0, 40).forEach(i -> uses.put(100.0 * i, 1L + (long) i * i));
        assertThat(UseBands.of(uses, new TreeSet<>()))
                .allSatisfy((use, band) -> assertThat(band).isEqualTo(use));

        IntStream.range(0, 1_000).forEach(i -> uses.put(4_000.0 + 7 * i, i % 50 == 0 ? 1_000L : 1));
        Map<Double, Double> bands = UseBands.of(uses, new TreeSet<>());

        assertThat(bands)
                .hasSameSizeAs(uses)
                .allSatisfy((use, band) -> assertThat(band).isCloseTo(use, withinPercentage(5.000001)));
        assertThat(Set.copyOf(bands.values())).hasSizeLessThan(40);
    }

    @Test
    void fiftyThousandDifferentUnitsAreAllowedButNotOverAnyHorizon() {
        Scenario state = MeteredFleets.allDifferent(1, 200, 50_000, 25);

        assertThat(state.units()).isEqualTo(50_000);
        assertThat(catchThrowableOfType(
                        InvalidScenarioException.class,
                        () -> state.toBuilder().periods(200).build()))
                .hasMessageContaining("the limit is 20,000,000");
    }
}
