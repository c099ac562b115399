package fleetplan.engine.internal.fields;

import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A number in a range.
 *
 * @param percent whether people see 0.05 as 5
 * @param minAllowed whether it may equal {@code min}
 * @param outOfRange the fault of a value outside the range
 */
public record Decimal(boolean percent, double min, boolean minAllowed, double max, String outOfRange)
        implements Kind<Double> {
    public static final double LIMIT = 1e15;
    private static final String PAST_LIMIT = "Must be a finite amount within the limit of 1e15.";

    public static final Decimal AMOUNT = new Decimal(false, -LIMIT, true, LIMIT, PAST_LIMIT);
    public static final Decimal NOT_NEGATIVE = new Decimal(false, 0, true, LIMIT, "Must be from 0 to 1e15.");
    public static final Decimal POSITIVE = new Decimal(false, 0, false, LIMIT, "Must be above 0.");
    public static final Decimal RATE = new Decimal(true, -1, false, LIMIT, "A rate must be above -100%.");
    public static final Decimal SHARE = new Decimal(true, 0, true, 1, "Must be from 0 to 100%.");

    @Override
    public Double standIn() {
        return percent ? 0.0 : 1.0;
    }

    @Override
    public boolean needsNoCheck(Double value) {
        return value > min && value <= max;
    }

    @Override
    public void check(Double value, Place at) {
        if (minAllowed ? !(value >= min && value <= max) : !(Math.abs(value) <= max)) {
            at.fault(minAllowed ? outOfRange : PAST_LIMIT);
        }
        if (!minAllowed && value <= min) {
            at.fault(outOfRange);
        }
    }

    @Override
    public <R> R visit(Double value, Visitor<R> visitor) {
        return visitor.decimal(this, value);
    }

    @Override
    public @Nullable Double read(Reader reader) {
        return reader.decimal(this);
    }
}
