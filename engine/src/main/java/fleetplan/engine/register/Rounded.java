package fleetplan.engine.register;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Keeps figures that an import works out as short as a person would write them. */
final class Rounded {
    private Rounded() {}

    static double amount(double value) {
        return toDigits(value, 4);
    }

    static double use(double value) {
        return toDigits(value, 3);
    }

    static double share(double value) {
        return new BigDecimal(value).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
    }

    private static double toDigits(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                        .doubleValue()
                : value;
    }
}
