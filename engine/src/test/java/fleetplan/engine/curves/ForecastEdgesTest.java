package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ForecastEdgesTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);

    @Test
    void aTrendIsTakenFromTheLastThirdAndAtLeastFourFigures() {
        // The median slope between pairs is 2.5 over the last four figures, and 5.5 over the last five.
        ByAge six = ByAge.of(0, 0, 10, 20, 21, 22);
        ByAge fifteen = ByAge.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10, 20, 21, 22);

        assertThat(Forecast.Trend.LINEAR.extend(six, Curve.COST, 6).values()).endsWith(24.5);
        assertThat(Forecast.Trend.LINEAR.extend(fifteen, Curve.COST, 15).values())
                .endsWith(27.5);
    }

    @Test
    void anotherClassIsFollowedByAmountsWhereEitherCurveIsAtZero() {
        assertThat(like(10, 8, 6).extend(ByAge.of(5, 0), Curve.PROFIT, 2).values())
                .endsWith(-2.0);
        assertThat(like(2, 0, -3).extend(ByAge.of(5, 4), Curve.PROFIT, 2).values())
                .endsWith(1.0);
    }

    @Test
    void aClassThatEndsAtTheSameAgeIsRefusedOnlyIfItIsNeeded() {
        ByAge known = ByAge.of(5, 4);

        assertThat(like(2, 1).extend(known, Curve.PROFIT, 1)).isEqualTo(known);
        assertThatThrownBy(() -> like(2, 1).extend(known, Curve.PROFIT, 2))
                .hasMessageContaining("no profit values past age 1");
    }

    @Test
    void curvesEndByAge599() {
        assertThat(CurveEdits.extend(machine, 599, curve -> Forecast.Trend.HOLD).lastAge())
                .isEqualTo(599);
        assertThatThrownBy(() -> CurveEdits.extend(machine, 600, curve -> Forecast.Trend.HOLD))
                .hasMessageContaining("the limit is 599");
    }

    @Test
    void aCurveObservedOnlyWhenNewIsForecastAfreshFromThere() {
        EquipmentClass barelySeen = machine.toBuilder()
                .curve(Curve.RESALE, machine.resale().withObservedThrough(0))
                .build();

        assertThat(CurveEdits.forecastAfresh(barelySeen, 10, curve -> Forecast.Trend.HOLD)
                        .resale()
                        .values())
                .containsOnly(12.0);
    }

    @Test
    void anAmpleAgeIsWhatTheOldestRealUnitWouldReach() {
        EquipmentClass withEmptyRow = machine.toBuilder()
                .fleet(List.of(new FleetRow(6, 1), new FleetRow(50, 0)))
                .build();

        assertThat(CurveEdits.ampleLastAge(withEmptyRow, paper)).isEqualTo(6 + 10);
    }

    @Test
    void revenueDisplacesProfitAndResaleDoesNot() {
        assertThat(CurveEdits.replace(machine, Map.of(Curve.REVENUE, machine.resale()), paper)
                        .curves())
                .containsOnlyKeys(Curve.RESALE, Curve.REVENUE);
        assertThat(CurveEdits.replace(machine, Map.of(Curve.RESALE, machine.resale()), paper)
                        .curves())
                .containsOnlyKeys(Curve.RESALE, Curve.PROFIT);
    }

    private Forecast like(double... profit) {
        return new Forecast.Like(
                machine.toBuilder().curve(Curve.PROFIT, ByAge.of(profit)).build());
    }
}
