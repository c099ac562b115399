package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a register says about some units of one age.
 *
 * @param age in steps
 * @param price of one unit; 0 where unknown
 * @param life in steps, not yet rounded; 0 where unknown
 * @param ageAssumed whether the register gave no age, so that this one stands in for it
 */
public record UnitRecord(
        String className,
        int age,
        int count,
        @Nullable String id,
        double price,
        double life,
        @Internal boolean ageAssumed) {
    @Internal
    public UnitRecord {}

    public UnitRecord(String className, int age, int count, @Nullable String id, double price, double life) {
        this(className, age, count, id, price, life, false);
    }

    public UnitRecord withPrice(double newPrice) {
        return new UnitRecord(className, age, count, id, newPrice, life, ageAssumed);
    }
}
