package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Step;
import java.util.Objects;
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
        @Internal boolean ageAssumed,
        @Internal UnitFacts facts) {
    @Internal
    public UnitRecord {}

    public UnitRecord(String className, int age, int count, @Nullable String id, double price, double life) {
        this(className, age, count, id, price, life, false, UnitFacts.NONE);
    }

    @Internal
    public UnitRecord(
            String className, int age, int count, @Nullable String id, double price, double life, boolean ageAssumed) {
        this(className, age, count, id, price, life, ageAssumed, UnitFacts.NONE);
    }

    public UnitRecord withPrice(double newPrice) {
        return new UnitRecord(className, age, count, id, newPrice, life, ageAssumed, facts);
    }

    /** With a price for today that the user gave, which is neither inflated nor doubted. */
    @Internal
    public UnitRecord withSetPrice(double newPrice) {
        return withPrice(newPrice).withFacts(facts.withPriceBasis(UnitFacts.PriceBasis.SET));
    }

    @Internal
    public UnitRecord withFacts(UnitFacts newFacts) {
        return new UnitRecord(className, age, count, id, price, life, ageAssumed, newFacts);
    }

    UnitRecord withAssumedAge(int steps) {
        return new UnitRecord(className, steps, count, id, price, life, true, facts);
    }

    /** By its date where the register gives one, and otherwise by its age. */
    double yearsInService(Step step) {
        return Math.max(0, Objects.requireNonNullElse(facts.yearsInService(), (double) age / step.perYear()));
    }
}
