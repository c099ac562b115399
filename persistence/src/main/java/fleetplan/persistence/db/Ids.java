package fleetplan.persistence.db;

import java.security.SecureRandom;

/** Opaque names for stored things, short enough for an address. They are not secrets. */
public final class Ids {
    /** No vowels, so that no id spells a word, and nothing that is easily misread. */
    private static final String LETTERS = "23456789bcdfghjkmnpqrstvwxz";

    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** What someone gave as an id, made safe to look up. */
    public static String fit(String id) {
        return Texts.fit(id, LENGTH + 1);
    }

    public static String next() {
        StringBuilder id = new StringBuilder();
        RANDOM.ints(LENGTH, 0, LETTERS.length()).forEach(index -> id.append(LETTERS.charAt(index)));
        return id.toString();
    }
}
