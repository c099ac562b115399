package fleetplan.engine.internal.advice;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.curves.StarterScenario;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A scenario of one class, made from nothing but a price, a life and the units' ages.
 *
 * @param life in steps
 * @param agesInYears one for each unit; each is rounded to the nearest step
 */
public record QuickStart(String className, double price, int life, List<Double> agesInYears, Step step, int periods) {
    public QuickStart {
        agesInYears = List.copyOf(agesInYears);
    }

    /** The class has starter curves, which cover the reported periods as far as twice its life. */
    public Scenario.Builder scenario(String name) {
        int lastAge = Math.max(StarterCurves.usualLastAge(life), Math.min(periods, 2 * life));
        EquipmentClass equipment = StarterCurves.equipment(
                className, price, life, step, StarterScenario.DISCOUNT_RATE, Math.min(lastAge, Limits.AGES - 1));
        return StarterScenario.of(
                name,
                step,
                periods,
                List.of(equipment.toBuilder().fleet(fleet()).build()));
    }

    private List<FleetRow> fleet() {
        Map<Integer, Integer> countByAge = new TreeMap<>();
        agesInYears.forEach(age -> countByAge.merge((int) Math.round(age * step.perYear()), 1, Integer::sum));
        return countByAge.entrySet().stream()
                .map(group -> new FleetRow(group.getKey(), group.getValue()))
                .toList();
    }
}
