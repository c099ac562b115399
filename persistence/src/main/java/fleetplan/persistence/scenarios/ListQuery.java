package fleetplan.persistence.scenarios;

/**
 * Which scenarios to list.
 *
 * @param search words that must all occur in the name, the notes or the class names; case and accents do not matter
 * @param reversed whether to turn the sort's usual direction round
 * @param page counted from 1; one past the end gives the last
 */
public record ListQuery(String search, Sort sort, boolean reversed, boolean archived, int page, int pageSize) {
    public ListQuery {
        if (pageSize < 1) {
            throw new IllegalArgumentException("A page holds at least one scenario");
        }
    }

    /** The orders, each in its usual direction. */
    public enum Sort {
        /** A to Z. */
        NAME,
        /** Largest first. */
        UNITS,
        /** Latest first. */
        CHANGED
    }
}
