package fleetplan.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds to significant digits. A figure that is not finite is returned as it is, for a scenario's checks to refuse. */
public final class Digits {
    private Digits() {}

    public static double rounded(double figure, int digits) {
        return rounded(figure, digits, RoundingMode.HALF_UP);
    }

    public static double roundedUp(double figure, int digits) {
        return rounded(figure, digits, RoundingMode.CEILING);
    }

    public static double rounded(double figure, int digits, RoundingMode mode) {
        return Double.isFinite(figure)
                ? BigDecimal.valueOf(figure)
                        .round(new MathContext(digits, mode))
                        .doubleValue()
                : figure;
    }
}
