package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class TableByAgeTest {
    @Test
    void gapsAreFilledAlongStraightLines() {
        assertThat(through(Map.of(2.0, 40.0, 5.0, 10.0), Curve.RESALE))
                .containsExactly(90.0, 65.0, 40.0, 30.0, 20.0, 10.0);
        assertThat(through(Map.of(1.0, 10.0, 3.5, 35.0), Curve.COST)).containsExactly(10.0, 10.0, 20.0, 30.0);
    }

    @Test
    void resaleStartsNoLowerThanItsFirstFigureAndGivenFiguresAreNotRounded() {
        assertThat(through(Map.of(1.0, 95.12345), Curve.RESALE)).containsExactly(95.12345, 95.12345);
    }

    @Test
    void agesAndRunningAmountsAreConvertedToThePlansStep() {
        RecordSteps steps = new RecordSteps(Step.QUARTER, Step.QUARTER, Step.MONTH);

        assertThat(steps.age(2)).isEqualTo(6);
        assertThat(steps.amount(Curve.COST, 300)).isEqualTo(100);
        assertThat(steps.amount(Curve.RESALE, 300)).isEqualTo(300);
        assertThat(new RecordSteps(Step.YEAR, Step.MONTH, Step.MONTH).amount(Curve.COST, 12.34567))
                .isEqualTo(12.34567);
    }

    private static List<Double> through(Map<Double, Double> amountByAge, Curve curve) {
        return Interpolation.through(new TreeMap<>(amountByAge), curve, 100).values();
    }
}
