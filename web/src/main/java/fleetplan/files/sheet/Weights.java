package fleetplan.files.sheet;

import java.util.Collection;

/** About how many bytes text takes in memory, and how many a sheet may take. */
final class Weights {
    private static final int MEGABYTE_LIMIT = 100;
    private static final int STRING_OVERHEAD = 48;

    private Weights() {}

    /** Java holds a string in one byte a character unless one of them is outside Latin-1. */
    static long of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return STRING_OVERHEAD + 2L * text.length();
            }
        }
        return STRING_OVERHEAD + (long) text.length();
    }

    static long of(Collection<String> texts) {
        return texts.stream().mapToLong(Weights::of).sum();
    }

    static void check(long weight) {
        if (weight > (long) MEGABYTE_LIMIT << 20) {
            throw UnreadableFileException.tooLarge(MEGABYTE_LIMIT, "MB in memory once read");
        }
    }
}
