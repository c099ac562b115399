package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFitTest {
    private static final EquipmentClass VAN = StarterCurves.equipment("Van", 40_000, 10, Step.YEAR, 0);

    @ParameterizedTest
    @ValueSource(ints = {400, 200_000})
    void recoversAResaleCurveThoughOneSaleInTenIsWild(int size) {
        List<Observation> sales = new ArrayList<>(noisy(1, size, 0, 12, age -> 30_000 * Math.pow(0.8, age)));
        List<Observation> wild = new ArrayList<>();
        for (int i = 0; i < size; i += 10) {
            Observation sale = sales.get(i);
            wild.add(new Observation(sale.age(), sale.amount() * (i % 20 == 0 ? 100 : 0.01)));
            sales.set(i, wild.get(wild.size() - 1));
        }

        CurveFit fit = CurveFit.of(sales, Curve.RESALE, FitShape.GEOMETRIC, VAN);

        for (int age = 0; age <= 15; age++) {
            assertThat(fit.fitted().values().get(age)).isCloseTo(30_000 * Math.pow(0.8, age), withinPercentage(6));
        }
        assertThat(fit.fitted().observedThrough()).isEqualTo(12);
        assertThat(new HashSet<>(fit.outliers()).containsAll(wild)).isTrue();
        assertThat(fit.outliers().size()).isLessThan(wild.size() * 11 / 10);
        assertThat(fit.samples().stream().mapToInt(CurveFit.AgeSample::size).sum())
                .isEqualTo(size);
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void aLineThroughSalesIsTheMedianOfThePairwiseSlopes() {
        // The nine slopes are -25, 5, 7.5, 10, 40, 53.3, 60, 75 and 145. Less 40 a step: 100, 70, 100, 35 and 140.
        List<Observation> sales = List.of(
                new Observation(0, 100),
                new Observation(1, 110),
                new Observation(1, 140),
                new Observation(2, 115),
                new Observation(3, 260));

        CurveFit fit = CurveFit.of(sales, Curve.RESALE, FitShape.LINEAR, VAN);

        assertThat(fit.fitted().values()).startsWith(100.0, 140.0, 180.0, 220.0);
        assertThat(fit.samples().get(1)).isEqualTo(new CurveFit.AgeSample(1, 2, 125));
        assertThat(fit.warnings())
                .extracting(FitWarning::code)
                .containsExactly(FitWarning.Code.THIN, FitWarning.Code.RESALE_RISES);
    }

    @ParameterizedTest
    @EnumSource(FitShape.class)
    void warnsWhereOldUnitsCostLessThoughTheWholeTrendRises(FitShape shape) {
        List<Observation> costs = noisy(2, 600, 0, 14, age -> age <= 10 ? 1_000 + 300 * age : 4_000 - 400 * (age - 10));

        assertThat(CurveFit.of(costs, Curve.COST, shape, VAN).warnings())
                .singleElement()
                .extracting(FitWarning::code)
                .isEqualTo(FitWarning.Code.COST_FALLS);
    }

    @Test
    void aLocalCurveFollowsAHump() {
        List<Observation> costs = noisy(2, 3_000, 0, 6, age -> age == 3 ? 5_000 : 1_000);

        List<Double> fitted =
                CurveFit.of(costs, Curve.COST, FitShape.LOCAL, VAN).fitted().values();

        assertThat(fitted.get(3)).isCloseTo(5_000, withinPercentage(3));
        assertThat(fitted.get(4)).isCloseTo(1_000, withinPercentage(3));
    }

    @Test
    void noiseAloneRarelyRaisesAWarning() {
        long warned = IntStream.range(0, 200)
                .mapToObj(seed -> noisy(seed, 60, 0, 12, age -> 1_000 + 100 * age))
                .filter(costs -> !CurveFit.of(costs, Curve.COST, FitShape.LOCAL, VAN)
                        .warnings()
                        .isEmpty())
                .count();

        assertThat(warned).isLessThan(10);
    }

    @Test
    void warnsWhereResaleRises() {
        assertThat(CurveFit.of(noisy(3, 50, 0, 9, age -> 1_000 + 200 * age), Curve.RESALE, FitShape.GEOMETRIC, VAN)
                        .warnings())
                .extracting(FitWarning::code)
                .containsExactly(FitWarning.Code.RESALE_RISES);
    }

    @Test
    void resaleBelowTheYoungestSaleFallsEvenlyFromThePrice() {
        List<Observation> sales = List.of(new Observation(2, 9_000), new Observation(3, 8_100), new Observation(3, 0));

        CurveFit fit = CurveFit.of(sales, Curve.RESALE, FitShape.GEOMETRIC, VAN);

        assertThat(fit.fitted().values()).startsWith(36_000.0, 18_000.0, 9_000.0, 8_100.0);
        assertThat(fit.outliers()).containsExactly(new Observation(3, 0));
        assertThat(fit.warnings())
                .extracting(FitWarning::code)
                .containsExactly(FitWarning.Code.THIN, FitWarning.Code.YOUNG_AGES_UNSEEN, FitWarning.Code.NOT_POSITIVE);
    }

    @ParameterizedTest
    @EnumSource(FitShape.class)
    void anyObservationsGiveACurveThatAScenarioAccepts(FitShape shape) {
        double[] amounts = {0, -1e15, 1e15, 1e-300, 5, -5, 1_000};
        Scenario scenario = PaperExample.scenario();
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Observation> seen = IntStream.range(0, 2 + random.nextInt(5))
                    .mapToObj(
                            i -> new Observation(i * 90 + random.nextInt(90), amounts[random.nextInt(amounts.length)]))
                    .toList();
            Curve curve = List.of(Curve.RESALE, Curve.COST, Curve.PROFIT).get(seed % 3);

            ByAge fitted = CurveFit.of(seen, curve, shape, VAN).fitted();

            EquipmentClass changed = CurveEdits.replace(VAN, Map.of(curve, fitted), scenario);
            assertThat(scenario.toBuilder().classes(List.of(changed)).build().classes())
                    .containsExactly(changed);
        }
    }

    @Test
    void doubtfulSalesAreFittedAsAFallFromThePrice() {
        List<Observation> few = List.of(new Observation(1, 400), new Observation(2, 9_000), new Observation(3, 20_000));

        CurveFit fit = CurveFit.of(few, Curve.RESALE, VAN);

        assertThat(fit.shape()).isEqualTo(FitShape.FROM_PRICE);
        assertThat(fit.fitted().values()).startsWith(36_000.0, 18_000.0, 9_000.0, 4_500.0, 2_250.0);
        assertThat(CurveFit.of(noisy(1, 50, 0, 9, age -> 9_000 - 700 * age), Curve.RESALE, VAN)
                        .shape())
                .isEqualTo(FitShape.GEOMETRIC);
    }

    @Test
    void warnsWhereUsedUnitsSoldForMoreThanThePrice() {
        assertThat(CurveFit.of(noisy(3, 50, 0, 9, age -> 900_000 - 50_000 * age), Curve.RESALE, VAN)
                        .warnings())
                .extracting(FitWarning::code)
                .containsExactly(FitWarning.Code.ABOVE_PRICE);
    }

    @Test
    void oneAgeIsNotACurve() {
        List<Observation> sales = List.of(new Observation(3, 1), new Observation(3, 2));

        assertThatThrownBy(() -> CurveFit.of(sales, Curve.RESALE, FitShape.LINEAR, VAN))
                .hasMessageContaining("two different ages");
    }

    private static List<Observation> noisy(int seed, int size, int youngest, int oldest, IntToDoubleFunction truth) {
        Random random = new Random(seed);
        return IntStream.range(0, size)
                .mapToObj(i -> youngest + i % (oldest - youngest + 1))
                .map(age -> new Observation(age, truth.applyAsDouble(age) * Math.exp(0.15 * random.nextGaussian())))
                .toList();
    }
}
