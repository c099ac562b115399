package fleetplan.engine.curves;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Keeps made-up amounts short enough to read and edit. */
final class Rounding {
    private Rounding() {}

    /** The decimal places that give an amount this many significant digits; negative for tens, hundreds and so on. */
    static int decimalsToShow(double amount, int digits) {
        return amount == 0 ? 0 : digits - 1 - (int) Math.floor(StrictMath.log10(Math.abs(amount)));
    }

    static double toDecimals(double amount, int decimals) {
        return new BigDecimal(amount).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }
}
