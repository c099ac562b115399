package fleetplan.text;

/** White space as spreadsheets produce it, with no-break and invisible characters among the ordinary ones. */
public final class Spacing {
    private Spacing() {}

    /** Trims the text and turns each inner run of white space, line breaks included, into one space. */
    public static String tidy(String text) {
        if (isTidy(text)) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (isSpace(next)) {
                gap = !tidy.isEmpty();
            } else if (!isInvisible(next)) {
                tidy.append(gap ? " " : "").append(next);
                gap = false;
            }
        }
        return tidy.toString();
    }

    private static boolean isTidy(String text) {
        char last = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == ' ' ? last == ' ' : isSpace(next) || isInvisible(next)) {
                return false;
            }
            last = next;
        }
        return last != ' ' || text.isEmpty();
    }

    private static boolean isSpace(char character) {
        return Character.isSpaceChar(character) || Character.isISOControl(character);
    }

    /** The byte-order mark, the zero-width space and the two direction marks. */
    private static boolean isInvisible(char character) {
        return character == 0xFEFF || character == 0x200B || character == 0x200E || character == 0x200F;
    }
}
