package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final Scenario PAPER = PaperExample.scenario();
    private static final EquipmentClass MACHINE = PAPER.classes().get(0);

    @ParameterizedTest
    @CsvSource({
        "LINEAR, COST, 10 20 30, 40 50",
        "LINEAR, COST, 10 20 900 40 50 60 70, 80 90",
        "LINEAR, RESALE, 50 30 10, 0 0",
        "LINEAR, PROFIT, 50 30 10, -10 -30",
        "LINEAR, RESALE, 10 0 -10, -20 -30",
        "LINEAR, COST, 7, 7 7",
        "GEOMETRIC, RESALE, 800 400 200, 100 50",
        "GEOMETRIC, PROFIT, -1 -2 -4, -8 -16",
        "GEOMETRIC, COST, 0 10 20, 30 40",
        "GEOMETRIC, RESALE, 20 10 0, 0 0",
        "HOLD, COST, 1 2 3.14159265, 3.14159265 3.14159265",
        "SUGGESTED, RESALE, 800 400 200, 100 50",
        "SUGGESTED, RESALE, 100 200 400, 400 400",
        "SUGGESTED, COST, 10 20 30, 40 50",
        "SUGGESTED, COST, 30 20 10, 10 10",
        "SUGGESTED, PROFIT, 1 2 3, 3 3"
    })
    void carriesATrendOn(Forecast.Trend trend, Curve curve, String known, String added) {
        ByAge before = ByAge.of(numbers(known)).withGrowth(new Growth.Rate(0.02));

        ByAge after = trend.extend(before, curve, before.lastAge() + 2);

        assertThat(after).isEqualTo(new ByAge(numbers(known + " " + added), before.lastAge(), before.growth()));
    }

    @Test
    void runawayGrowthStopsAtTheLimitOnAmounts() {
        assertThat(Forecast.Trend.GEOMETRIC
                        .extend(ByAge.of(1, 1e6), Curve.COST, 599)
                        .values())
                .endsWith(Limits.AMOUNT);
    }

    @Test
    void followsAnotherClassInProportionAndHoldsWhereItEnds() {
        Forecast like = new Forecast.Like(MACHINE);

        assertThat(like.extend(ByAge.of(120, 80, 60), Curve.RESALE, 11).values())
                .containsExactly(120.0, 80.0, 60.0, 40.0, 20.0, 20.0, 20.0, 20.0, 20.0, 20.0, 10.0, 10.0);
        assertThatThrownBy(() -> like.extend(ByAge.of(1, 2), Curve.COST, 5))
                .hasMessage("cost: \"Machine\" has no cost values past age 1 to follow.");
    }

    @Test
    void extendingKeepsEarlierForecastsAndStartingAfreshDropsThem() {
        EquipmentClass extended = CurveEdits.extend(MACHINE, 12, curve -> Forecast.Trend.HOLD);
        EquipmentClass afresh = CurveEdits.forecastAfresh(MACHINE, 8, curve -> Forecast.Trend.HOLD);

        assertThat(extended.curves().get(Curve.PROFIT).values()).isEqualTo(numbers("8 7 7 6 6 6 5 4 3 2 0 0 0"));
        assertThat(afresh.curves().get(Curve.PROFIT).values()).isEqualTo(numbers("8 7 7 6 6 6 5 5 5"));
        assertThat(List.of(extended, afresh)).allMatch(each -> each.observedThrough() == 6);
        assertThat(CurveEdits.forecastAfresh(MACHINE, 2, curve -> Forecast.Trend.SUGGESTED)
                        .lastAge())
                .isEqualTo(6);
    }

    @Test
    void anAmpleExtensionEndsTheWarningThatTheDataEnds() {
        EquipmentClass observed = CurveEdits.forecastAfresh(MACHINE, 6, curve -> Forecast.Trend.SUGGESTED);
        assertThat(warnings(observed)).contains(Warning.Code.DATA_ENDS);

        EquipmentClass extended = CurveEdits.extend(
                observed, CurveEdits.ampleLastAge(observed, PAPER), curve -> Forecast.Trend.SUGGESTED);

        assertThat(extended.lastAge()).isEqualTo(16);
        assertThat(warnings(extended)).doesNotContain(Warning.Code.DATA_ENDS);
    }

    @Test
    void aNewCostCurveDisplacesProfitAndIsForecastToTheOthersLength() {
        EquipmentClass changed = CurveEdits.replace(MACHINE, Map.of(Curve.COST, ByAge.of(1, 2, 3)), PAPER);

        assertThat(changed.curves()).containsOnlyKeys(Curve.RESALE, Curve.COST);
        assertThat(changed.curves().get(Curve.COST))
                .isEqualTo(new ByAge(numbers("1 2 3 4 5 6 7 8 9 10 11"), 2, Growth.NONE));
    }

    @Test
    void replacedCurvesKeepTheirGrowthAndReachTheLife() {
        Growth growth = new Growth.Rate(0.03);
        EquipmentClass before = MACHINE.toBuilder()
                .curve(Curve.RESALE, MACHINE.resale().withGrowth(growth))
                .life(3)
                .build();

        EquipmentClass after =
                CurveEdits.replace(before, Map.of(Curve.RESALE, ByAge.of(8, 4), Curve.PROFIT, ByAge.of(5, 4)), PAPER);

        assertThat(after.resale()).isEqualTo(new ByAge(numbers("8 4 2 1"), 1, growth));
    }

    @Test
    void restartingKeepsTheFleetAndUnmarksOnlyWhatWasChanged() {
        EquipmentClass before = MACHINE.toBuilder()
                .life(4)
                .maxAge(10)
                .assumed(Set.of(Assumed.PRICE, Assumed.LIFE))
                .build();

        EquipmentClass after = CurveEdits.restart(before, 500, 4, PAPER);

        assertThat(after.assumed()).containsExactly(Assumed.LIFE);
        assertThat(after.fleet()).isEqualTo(MACHINE.fleet());
        assertThat(after.lastAge()).isEqualTo(10);
        assertThat(warnings(after)).containsExactly(Warning.Code.ASSUMED);
    }

    private static List<Warning.Code> warnings(EquipmentClass equipment) {
        return Solver.solve(PAPER.toBuilder().classes(List.of(equipment)).build()).warnings().stream()
                .map(Warning::code)
                .toList();
    }

    private static List<Double> numbers(String text) {
        return Arrays.stream(text.split(" ")).map(Double::valueOf).toList();
    }
}
