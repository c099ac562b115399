package fleetplan.engine.internal.alternatives;

import fleetplan.engine.scenario.Successor;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which an alternative can be had.
 *
 * @param from the first period
 * @param switchCost paid with it, such as for a charger
 * @param maxUse the most yearly use that it can do; null for any
 */
public record Offer(int from, double switchCost, @Nullable Double maxUse) {
    /** {@code price} is null for that of the class. */
    public Successor of(String className, int age, @Nullable Double price) {
        return new Successor(className, age, price, switchCost, from, null, maxUse);
    }
}
