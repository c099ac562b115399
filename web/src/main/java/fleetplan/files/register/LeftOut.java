package fleetplan.files.register;

/** A row, or a cell of a grid, that was not imported, with the value that decided it. */
public record LeftOut(int line, Reason reason, String value) {
    public enum Reason {
        UNREADABLE_YEAR("unreadable year or date"),
        IMPOSSIBLE_YEAR("impossible year"),
        UNREADABLE_AGE("unreadable age"),
        UNREADABLE_COUNT("unreadable count"),
        NO_CLASS("no class"),
        TOO_MANY_CELLS("more cells than the header"),
        REPEATED_ID("repeated id"),
        GONE("sold or disposed"),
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
    }
}
