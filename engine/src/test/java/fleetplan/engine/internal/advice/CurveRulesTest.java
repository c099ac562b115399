package fleetplan.engine.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.curves.CurveEdits;
import fleetplan.engine.curves.Forecast;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CurveRulesTest {
    private final Scenario paper = PaperExample.scenario();
    private final EquipmentClass machine = paper.classes().get(0);

    @Test
    void nearOptimalLivesAreOneUnbrokenRun() {
        assertThat(CurveRules.nearOptimalLives(new EconomicLife(3, List.of(110.0, 101.9, 100.0, 101.0, 102.1))))
                .contains(new CurveRules.LifeRange(2, 4));
        assertThat(CurveRules.nearOptimalLives(new EconomicLife(1, List.of(-100.0, -99.0, -90.0))))
                .contains(new CurveRules.LifeRange(1, 2));
        assertThat(CurveRules.nearOptimalLives(new EconomicLife(1, List.of(100.0, 110.0, 101.0))))
                .isEmpty();
        assertThat(CurveRules.nearOptimalLives(new EconomicLife(1, List.of(100.0, 110.0))))
                .isEmpty();
    }

    @Test
    void curvesAreExtendedToTheOldestAgeReachedAndRepeatAtTheLimit() {
        EquipmentClass atLimit = CurveEdits.extend(machine, Limits.AGES - 1, curve -> Forecast.Trend.HOLD);

        assertThat(CurveRules.extendPastHorizon(machine, paper).lastAge()).isEqualTo(16);
        assertThat(CurveRules.extendPastHorizon(atLimit, paper))
                .isEqualTo(atLimit.toBuilder().pastLastAge(PastLastAge.REPEAT).build())
                .isNotEqualTo(atLimit);
    }

    @Test
    void forecastsBecomeObservationsOnlyInATableThatChangesSomething() {
        NavigableMap<Double, Double> table = new TreeMap<>();
        machine.resale().values().forEach(amount -> table.put((double) table.size(), amount));
        assertThat(CurveRules.fromTable(table, Curve.RESALE, machine).observedThrough())
                .isEqualTo(6);

        table.put(10.0, 0.5);
        assertThat(CurveRules.fromTable(table, Curve.RESALE, machine).observedThrough())
                .isEqualTo(10);
    }
}
