package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Work that has a unit count as younger, by age and by meter.
 *
 * @param cost by the age that the unit counts as; the last repeats. It grows as the class's price does.
 * @param takesOff steps
 * @param fromAge null for {@code takesOff}
 * @param times how many a unit may have
 */
@Internal
public record Overhaul(
        List<Double> cost, int takesOff, @Nullable Integer fromAge, int times) {
    public Overhaul {
        cost = List.copyOf(cost);
    }

    public int earliestAge() {
        return fromAge == null ? takesOff : fromAge;
    }
}
