package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cost curve adds up to what was really spent, though costs are skewed and a few are mistyped. */
class MeanFitTest {
    private static final EquipmentClass VAN = StarterCurves.equipment("Van", 40_000, 10, Step.YEAR, 0);
    private static final int SEEDS = 40;

    @Seeded(count = 30)
    void everyShapeAddsUpToTheRecordsWithTheirZerosAndCredits(int seed) {
        List<Observation> costs = new ArrayList<>(skewed(seed, 1));
        IntStream.range(0, 30).forEach(i -> costs.add(new Observation(i % 15, i % 3 == 0 ? -200 : 0)));

        for (FitShape shape : FitShape.values()) {
            assertThat(shareOf(costs, CurveFit.countingAll(costs, Curve.COST, shape, VAN)))
                    .isCloseTo(1, within(0.001));
        }
    }

    /** At a spread of 1 a median gives 0.61. A plain mean gives 1.09 with the tenfold slips and 2 with the others. */
    @ParameterizedTest
    @CsvSource({"0.3, 1, 0.001", "0.3, 10, 0.01", "0.3, 100, 0.01", "1, 1, 0.03", "1, 10, 0.06", "1, 100, 0.03"})
    void threeSlipsInThreeHundredHardlyMoveTheTotal(double spread, int slip, double tolerance) {
        double share = IntStream.range(0, SEEDS)
                .mapToDouble(seed -> {
                    List<Observation> real = skewed(seed, spread);
                    List<Observation> typed = new ArrayList<>(real);
                    new Random(seed)
                            .ints(3, 0, real.size())
                            .forEach(i -> typed.set(
                                    i,
                                    new Observation(
                                            real.get(i).age(),
                                            slip * real.get(i).amount())));
                    return shareOf(real, CurveFit.of(typed, Curve.COST, VAN));
                })
                .average()
                .orElseThrow();

        assertThat(share).isCloseTo(1, within(tolerance));
    }

    @Test
    void largeRepairsThatComeRegularlyAreCounted() {
        List<Observation> costs = IntStream.range(0, 200)
                .mapToObj(i -> new Observation(i / 20, i % 10 == 0 ? 10_500 : 500))
                .toList();

        CurveFit fit = CurveFit.of(costs, Curve.COST, VAN);

        assertThat(fit.outliers()).isEmpty();
        assertThat(fit.fitted().values()).containsOnly(1_500.0);
    }

    @Test
    void aSlipAtTheOldestAgeIsNeitherFittedNorCalledObserved() {
        List<Observation> costs = IntStream.range(0, 6)
                .mapToObj(age -> new Observation(age, (100 + 20 * age) * (age == 5 ? 10 : 1)))
                .toList();

        CurveFit fit = CurveFit.of(costs, Curve.COST, FitShape.LINEAR, VAN);

        assertThat(fit.outliers()).containsExactly(new Observation(5, 2_000));
        assertThat(fit.fitted().values()).startsWith(100.0, 120.0, 140.0, 160.0, 180.0, 200.0);
        assertThat(fit.fitted().observedThrough()).isEqualTo(4);
    }

    @Test
    void aPercentageCurveGoesThroughMeansThatIncludeZeros() {
        List<Observation> costs = IntStream.range(0, 8)
                .mapToObj(i -> new Observation(i / 2, i % 2 * (200 << (i / 2))))
                .toList();

        assertThat(CurveFit.of(costs, Curve.COST, FitShape.GEOMETRIC, VAN)
                        .fitted()
                        .values())
                .startsWith(100.0, 200.0, 400.0, 800.0);
    }

    @Test
    void warnsWhereTheMeanFallsThoughTheMedianDoesNot() {
        List<Observation> costs = IntStream.range(0, 200)
                .mapToObj(i -> new Observation(i / 20, i % 4 == 0 && i < 100 ? 5_000 : 500))
                .toList();

        assertThat(CurveFit.of(costs, Curve.COST, VAN).warnings())
                .extracting(FitWarning::code)
                .containsExactly(FitWarning.Code.COST_FALLS);
    }

    /** Log-normal costs about a rising mean. */
    private static List<Observation> skewed(int seed, double spread) {
        Random random = new Random(7_919L * seed);
        return IntStream.range(0, 300)
                .map(i -> i % 15)
                .mapToObj(age -> new Observation(
                        age, (1_000 + 200 * age) * Math.exp(spread * random.nextGaussian() - spread * spread / 2)))
                .toList();
    }

    private static double shareOf(List<Observation> real, CurveFit fit) {
        return real.stream()
                        .mapToDouble(each -> fit.fitted().values().get(each.age()))
                        .sum()
                / real.stream().mapToDouble(Observation::amount).sum();
    }
}
