package fleetplan.text;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Whole numbers that Fleetplan itself wrote into an address or a button. What people type goes to {@link NumberParser}. */
public final class Digits {
    private static final Pattern FITTING_AN_INT = Pattern.compile("\\d{1,9}");

    private Digits() {}

    /** Empty for anything but one to nine digits. */
    public static OptionalInt parse(String text) {
        return FITTING_AN_INT.matcher(text).matches() ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }
}
