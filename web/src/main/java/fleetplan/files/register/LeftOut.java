package fleetplan.files.register;

/** A row, or a cell of a grid, that was not imported, with the value that decided it. */
public record LeftOut(int line, Reason reason, String value) {
    public enum Reason {
        NO_YEAR("no year or age"),
        UNREADABLE_YEAR("unreadable year or date"),
        IMPOSSIBLE_YEAR("impossible year"),
        UNREADABLE_AGE("unreadable age"),
        UNREADABLE_COUNT("unreadable count"),
        NO_CLASS("no class"),
        TOO_MANY_CELLS("more cells than the header"),
        REPEATED_ID("repeated id"),
        GONE("sold or disposed"),
        ON_ORDER("on order"),
        CLASS_LEFT_OUT("class left out"),
        NO_UNITS("no units"),
        TOTAL("total row"),
        REPEATED_HEADER("repeated header"),
        TITLE("title or note");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Whether the row is sound but for its age, so that an assumed one would keep it. */
        public boolean lacksAge() {
            return this == NO_YEAR || this == UNREADABLE_YEAR || this == UNREADABLE_AGE;
        }

        /** False where the row describes no unit, or the user left it out. */
        boolean losesUnits() {
            return this != CLASS_LEFT_OUT
                    && this != NO_UNITS
                    && this != TOTAL
                    && this != REPEATED_HEADER
                    && this != TITLE;
        }
    }
}
