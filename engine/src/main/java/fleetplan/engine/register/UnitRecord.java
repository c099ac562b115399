package fleetplan.engine.register;

import org.jspecify.annotations.Nullable;

/**
 * What a register says about some units of one age.
 *
 * @param age in steps
 * @param price of one unit; 0 where unknown
 * @param life in steps, not yet rounded; 0 where unknown
 */
public record UnitRecord(
        String className, int age, int count, @Nullable String id, double price, double life) {
    public UnitRecord withPrice(double newPrice) {
        return new UnitRecord(className, age, count, id, newPrice, life);
    }
}
