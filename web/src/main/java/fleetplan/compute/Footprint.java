package fleetplan.compute;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Roughly how much memory a scenario takes, counted in boxed numbers, for whatever holds scenarios up to a limit. Every
 * text and list counts, since any one of them can fill a whole document.
 */
public final class Footprint {
    private static final int OF_THE_REST = 200;
    private static final int OF_A_ROW = 2;
    private static final int CHARACTERS_A_NUMBER = 16;

    private Footprint() {}

    public static long of(Scenario scenario) {
        return OF_THE_REST
                + of(scenario.name())
                + of(scenario.notes())
                + of(scenario.currency())
                + scenario.classes().stream().mapToLong(Footprint::of).sum()
                + scenario.strategies().stream().mapToLong(Footprint::of).sum();
    }

    private static long of(EquipmentClass equipment) {
        return of(equipment.name())
                + of(equipment.priceGrowth())
                + equipment.aliases().stream().mapToLong(Footprint::of).sum()
                + equipment.curves().values().stream()
                        .mapToLong(curve -> curve.values().size() + of(curve.growth()))
                        .sum()
                + equipment.fleet().stream()
                        .mapToLong(row -> OF_A_ROW + of(row.id()))
                        .sum();
    }

    private static long of(Strategy strategy) {
        return of(strategy.name())
                + (strategy instanceof Strategy.Budgeted budgeted
                        ? budgeted.budget().amounts().size()
                        : 0);
    }

    private static long of(Growth growth) {
        return growth instanceof Growth.Multipliers multipliers
                ? multipliers.byPeriod().size()
                : 0;
    }

    private static long of(@Nullable String text) {
        return text == null ? 0 : 2 + text.length() / CHARACTERS_A_NUMBER;
    }
}
