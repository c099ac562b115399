package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fits of records so few or so regular that the answer can be worked out on paper. */
class SmallFitsTest {
    private final EquipmentClass unit = EquipmentClass.builder("Unit", 100)
            .curve(Curve.RESALE, ByAge.of(0, 0))
            .build();

    @Test
    void aLineGoesBelowZeroOnlyIfSomeRecordDoes() {
        assertThat(line(Curve.COST, new Observation(1, 0), new Observation(2, 20))
                        .fitted()
                        .values())
                .containsExactly(0.0, 0.0, 20.0);
        assertThat(line(Curve.RESALE, new Observation(3, -30), new Observation(4, -40))
                        .fitted()
                        .values())
                .containsExactly(90.0, 50.0, 10.0, -30.0, -40.0);
    }

    @Test
    void resaleFallsInAStraightLineToAFirstSaleForNothing() {
        assertThat(line(Curve.RESALE, new Observation(3, 0), new Observation(4, 0))
                        .fitted()
                        .values())
                .containsExactly(90.0, 60.0, 30.0, 0.0, 0.0);
    }

    @Test
    void aSaleWhenNewImpliesNoRateOfFall() {
        // From 90, the other two keep 50% and 80% a year, and the middle of those rates keeps 40% in two years.
        List<Observation> sales = List.of(new Observation(0, 95), new Observation(1, 45), new Observation(2, 57.6));

        assertThat(CurveFit.of(sales, Curve.RESALE, FitShape.FROM_PRICE, unit)
                        .fitted()
                        .values())
                .containsExactly(90.0, 56.92, 36.0);
    }

    @Test
    void twentyUsableRecordsAtFourAgesAreEnough() {
        List<Observation> sales = new ArrayList<>(halving(1));
        assertThat(CurveFit.of(sales, Curve.RESALE, unit).warnings()).isEmpty();

        sales.set(0, new Observation(1, 0));
        CurveFit fit = CurveFit.of(sales, Curve.RESALE, unit);
        assertThat(fit.shape()).isEqualTo(FitShape.FROM_PRICE);
        assertThat(fit.warnings().get(0).message()).contains("19 observations at 4 ages");
    }

    @Test
    void unseenYoungAgesAreExplainedAndCastNoDoubtOnTheShape() {
        CurveFit resale = CurveFit.of(halving(2), Curve.RESALE, unit);

        assertThat(resale.shape()).isEqualTo(FitShape.GEOMETRIC);
        assertThat(resale.warnings())
                .extracting(FitWarning::message)
                .singleElement()
                .asString()
                .contains("below age 2", "from the price of a new unit");
        assertThat(CurveFit.of(halving(2), Curve.PROFIT, unit).warnings().get(0).message())
                .contains("from the trend");
    }

    @Test
    void anOutlierIsJudgedByItsNeighboursAndNotByTheTrend() {
        double[] hump = {100, 200, 400, 200, 100};
        Observation odd = new Observation(2, 300);
        List<Observation> sales = new ArrayList<>(List.of(odd));
        IntStream.range(0, 45).forEach(i -> sales.add(new Observation(i / 9, hump[i / 9] * (0.99 + 0.01 * (i % 3)))));

        assertThat(CurveFit.of(sales, Curve.RESALE, FitShape.LOCAL, unit).outliers())
                .containsExactly(odd);
    }

    @Test
    void aSaleAFewPercentOffAVeryRegularCurveIsNoOutlier() {
        List<Observation> sales = new ArrayList<>(halving(1));
        sales.add(new Observation(5, 4.3));

        CurveFit fit = CurveFit.of(sales, Curve.RESALE, unit);

        assertThat(fit.outliers()).isEmpty();
        assertThat(fit.fitted().observedThrough()).isEqualTo(5);
    }

    @Test
    void warnsWhereOnlyTheYoungUnitsSoldAboveThePrice() {
        List<Observation> sales = List.of(new Observation(1, 240), new Observation(2, 120), new Observation(3, 60));

        assertThat(CurveFit.of(sales, Curve.RESALE, unit).warnings())
                .extracting(FitWarning::code)
                .contains(FitWarning.Code.ABOVE_PRICE);
    }

    private CurveFit line(Curve curve, Observation... records) {
        return CurveFit.of(List.of(records), curve, FitShape.LINEAR, unit);
    }

    /** Five records at each of four ages. */
    private static List<Observation> halving(int youngest) {
        return IntStream.range(0, 20)
                .mapToObj(i -> new Observation(youngest + i / 5, 64 >> (i / 5)))
                .toList();
    }
}
