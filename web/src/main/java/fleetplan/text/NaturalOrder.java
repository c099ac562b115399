package fleetplan.text;

/** Orders names as people do: case is ignored, and V-9 comes before V-10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String one, String other) {
        int numberFrom = 0;
        for (int at = 0; at < Math.min(one.length(), other.length()); at++) {
            int byLetter = Character.toLowerCase(one.charAt(at)) - Character.toLowerCase(other.charAt(at));
            if (byLetter != 0) {
                int digits = digitsFrom(one, numberFrom);
                int otherDigits = digitsFrom(other, numberFrom);
                return digits > 0 && otherDigits > 0 && digits != otherDigits ? digits - otherDigits : byLetter;
            }
            numberFrom = Character.isDigit(one.charAt(at)) ? numberFrom : at + 1;
        }
        return one.length() - other.length();
    }

    private static int digitsFrom(String text, int from) {
        int end = from;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end - from;
    }
}
