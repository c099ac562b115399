package fleetplan.engine.curves;

import fleetplan.engine.scenario.Limits;

/** One amount seen at an age in steps: a sale price, or what a unit cost or earned in one step. */
public record Observation(int age, double amount) {
    public Observation {
        if (age < 0 || age >= Limits.AGES) {
            throw new IllegalArgumentException("An age must be from 0 to " + (Limits.AGES - 1) + ", but is " + age);
        }
        if (!(Math.abs(amount) <= Limits.AMOUNT)) {
            throw new IllegalArgumentException("An amount must be finite and at most 1e15, but is " + amount);
        }
    }
}
