package fleetplan.engine.curves;

import fleetplan.engine.scenario.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Keeps made-up amounts short enough to read and edit. */
final class Rounding {
    private static final int READABLE_DIGITS = 4;

    private Rounding() {}

    /** Four significant digits, but whole units at the coarsest and millionths at the finest, within the limit. */
    static double readable(double amount) {
        double limited = Math.max(-Limits.AMOUNT, Math.min(Limits.AMOUNT, amount));
        return toDecimals(limited, Math.max(0, Math.min(6, decimalsToShow(limited, READABLE_DIGITS))));
    }

    /** The decimal places that give an amount this many significant digits; negative for tens, hundreds and so on. */
    static int decimalsToShow(double amount, int digits) {
        return amount == 0 ? 0 : digits - 1 - (int) Math.floor(StrictMath.log10(Math.abs(amount)));
    }

    static double toDecimals(double amount, int decimals) {
        return new BigDecimal(amount).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }
}
