package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quarters, growth, discounting and age limits at once, against figures that a separate program worked out. */
class EverySettingTest {
    private static final Offset<Double> ROUNDING = within(1e-3);

    @ParameterizedTest
    @CsvSource({
        "0, -10752167.4747, -8690272.5349, 87453.2663",
        "1, -6548660.6081, -7255884.9112, 60623.9128",
        "2, -7539296.9252, -9259966.2751, 672580.0703",
        "3, -6918517.6704, -7883737.4676, 295768.176"
    })
    void discountedFigures(int strategy, double objective, double presentValue, double longRunLoss) {
        Measures measures = measuresOf(strategy);
        assertThat(measures.objective()).isCloseTo(objective, ROUNDING);
        assertThat(measures.presentValue()).isCloseTo(presentValue, ROUNDING);
        assertThat(measures.longRunLoss()).isCloseTo(longRunLoss, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -9440156.4837, 6273657.1423, 2121028.0, 2168607.3932",
        "1, -7743813.4078, 4505887.1604, 1339477.0, 842315.4605",
        "2, -10032619.3519, 6532640.671, 2211648.9974, 2049344.7265",
        "3, -8518547.8726, 4382035.9071, 663197.5634, 1149592.222"
    })
    void undiscountedFigures(int strategy, double profit, double investment, double peak, double closingResale) {
        Measures measures = measuresOf(strategy);
        assertThat(measures.totalProfit()).isCloseTo(profit, ROUNDING);
        assertThat(measures.totalInvestment()).isCloseTo(investment, ROUNDING);
        assertThat(measures.peakInvestment()).isCloseTo(peak, ROUNDING);
        assertThat(measures.closingResale()).isCloseTo(closingResale, ROUNDING);
    }

    private static Measures measuresOf(int strategy) {
        Scenario scenario = Scenario.builder("Every setting", 12)
                .step(Step.QUARTER)
                .discountRate(0.06)
                .operatingAt(OperatingAt.END)
                .endValue(EndValue.RESALE)
                .classes(List.of(withAgeLimit(), withRevenueAndUnevenPrices(), withNewAndVeryOldUnits()))
                .strategies(List.of(
                        new Strategy.Optimal("Optimal", 19),
                        new Strategy.Threshold("Threshold", null),
                        new Strategy.FixedAge("At 9", null, 9),
                        new Strategy.FixedAge("At the end of life", null, null)))
                .build();
        return Solver.solve(scenario).strategies().get(strategy).outcome().measures();
    }

    private static EquipmentClass withAgeLimit() {
        return EquipmentClass.builder("Class 1", 420_600)
                .priceGrowth(new Growth.Rate(0.03))
                .pastLastAge(PastLastAge.REPEAT)
                .maxAge(14)
                .life(15)
                .curve(Curve.RESALE, growing(0.03, """
                        370128 297176 238603 191574 153815 123498 99157 79613 63921 51322 41207 33085 26564 21328
                        17124 13749 12618 12618 12618 12618 12618 12618 12618 12618 12618 12618"""))
                .curve(Curve.COST, growing(0.03, """
                        28574 32084 35657 40175 43734 45974 51410 52859 58287 59741 62565 70858 70638 74184 83185
                        86241 85313 94705 94707 99728 98633 110045 111107 118105 121104 117350"""))
                .fleet(unitsAged("5 7 10 11 12 13 19"))
                .build();
    }

    private static EquipmentClass withRevenueAndUnevenPrices() {
        return EquipmentClass.builder("Class 2", 37_800)
                .priceGrowth(new Growth.Multipliers(List.of(1.0, 1.0, 1.1, 0.92, 0.95)))
                .life(9)
                .curve(Curve.RESALE, growing(-0.02, """
                        33264 29724 26561 23734 21208 18951 16935 15132 13522 12083 10797 9648 8621 7704 6884 6151
                        5497 4912 4389 3922 3505 3132 2798 2501 2234 1997"""))
                .curve(Curve.REVENUE, growing(0.01, """
                        18900 18333 17783 17250 16732 16230 15743 15271 14813 14368 13937 13519 13114 12720 12339
                        11968 11609 11261 10923 10596 10278 9969 9670 9380 9099 8826"""))
                .curve(Curve.COST, growing(0.05, """
                        2110 2771 3562 4291 4791 5484 6242 6843 7487 8559 8904 9852 10459 11567 11174 12004 13542
                        13675 14442 15819 15311 16397 17345 18459 18219 18719"""))
                .fleet(unitsAged("2 3 5 5 6 7 7 8 8 10 31 31"))
                .build();
    }

    private static EquipmentClass withNewAndVeryOldUnits() {
        return EquipmentClass.builder("Class 3", 45_400)
                .priceGrowth(new Growth.Rate(0.03))
                .pastLastAge(PastLastAge.REPEAT)
                .life(8)
                .curve(Curve.RESALE, growing(0.03, """
                        39952 32795 26919 22097 18138 14889 12221 10032 8235 6759 5548 4554 3738 3069 2519 2068
                        1697 1393 1362 1362 1362 1362 1362 1362 1362 1362"""))
                .curve(Curve.COST, growing(0.03, """
                        3213 4333 5189 6491 7349 8313 9689 10245 12237 12911 14230 14571 15377 17881 18144 18254
                        21065 20966 21358 22940 23048 25164 25300 28961 29010 28416"""))
                .fleet(unitsAged("2 2 3 4 4 4 5 6 7 7 7 7 8 40 0 0 0"))
                .build();
    }

    private static ByAge growing(double yearly, String values) {
        return ByAge.of(numbers(values).asDoubleStream().toArray()).withGrowth(new Growth.Rate(yearly));
    }

    private static List<FleetRow> unitsAged(String ages) {
        return numbers(ages).mapToObj(age -> new FleetRow(age, 1)).toList();
    }

    private static IntStream numbers(String text) {
        return Pattern.compile("\\s+").splitAsStream(text).mapToInt(Integer::parseInt);
    }
}
