package fleetplan.engine.internal.fields;

import org.jspecify.annotations.Nullable;

/** A whole number in a range, which may count the scenario's steps. */
public record Whole(int min, int max, boolean inSteps) implements Kind<Integer> {
    public static Whole between(int min, int max) {
        return new Whole(min, max, false);
    }

    public static Whole steps(int min, int max) {
        return new Whole(min, max, true);
    }

    @Override
    public Integer standIn() {
        return 1;
    }

    @Override
    public boolean needsNoCheck(Integer value) {
        return value >= min && value <= max;
    }

    @Override
    public void check(Integer value, Place at) {
        if (value < min) {
            at.fault("Must be %,d or more, but is %,d.", min, value);
        } else if (value > max) {
            at.fault("Is %,d; the limit is %,d.", value, max);
        }
    }

    @Override
    public <R> R visit(Integer value, Visitor<R> visitor) {
        return visitor.whole(this, value);
    }

    @Override
    public @Nullable Integer read(Reader reader) {
        return reader.whole();
    }
}
