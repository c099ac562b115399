package fleetplan.engine.examples;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.stream.IntStream;

/** The worked example of Andreytsev, Viala, Heilyk, Kletska and Liashko, with the five strategies that they compare. */
public final class PaperExample {
    private static final int OBSERVED_THROUGH = 6;

    private PaperExample() {}

    public static Scenario scenario() {
        EquipmentClass machine = EquipmentClass.builder("Machine", 14)
                .curve(Curve.PROFIT, ByAge.of(8, 7, 7, 6, 6, 6, 5, 4, 3, 2, 0).withObservedThrough(OBSERVED_THROUGH))
                .curve(Curve.RESALE, ByAge.of(12, 8, 6, 4, 2, 2, 2, 2, 2, 2, 1).withObservedThrough(OBSERVED_THROUGH))
                .fleet(IntStream.rangeClosed(1, 6)
                        .mapToObj(age -> new FleetRow(age, 1))
                        .toList())
                .build();
        return Scenario.builder("Six machines (the paper's example)", 6)
                .notes(
                        "From Andreytsev, Viala, Heilyk, Kletska and Liashko, \"Comparison of alternative equipment replacement strategies: special cases\". The strategies carry the paper's numbers.")
                .classes(List.of(machine))
                .strategies(List.of(
                        new Strategy.Optimal("Strategy 3", 6),
                        new Strategy.Optimal("Strategy 4.1", 10),
                        new Strategy.Threshold("Strategy 4.2", 10),
                        new Strategy.Optimal("Strategy 5.1", 8),
                        new Strategy.Threshold("Strategy 5.2", 8)))
                .build();
    }
}
