package fleetplan.engine.internal.upkeep;

import fleetplan.engine.scenario.Use;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the past of one class's units.
 *
 * @param price of a new unit today
 * @param use null where the class has no meters
 */
public record ClassHistory(double price, @Nullable Use use, List<Unit> units) {
    /**
     * A null figure is unknown.
     *
     * @param years in service
     * @param yearlyCost over the last twelve months
     */
    public record Unit(
            double years,
            @Nullable Double yearlyUse,
            @Nullable Double meter,
            @Nullable Double yearlyCost,
            @Nullable Double lifetimeCost) {}

    public ClassHistory {
        units = List.copyOf(units);
    }
}
