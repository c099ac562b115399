package fleetplan.persistence.format;

/** The input is not JSON at all, as opposed to JSON that is not a valid scenario. */
public final class UnreadableJsonException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    UnreadableJsonException(int line, int column, String cause) {
        super("Not readable as JSON at line " + line + ", column " + column + ": " + cause);
        this.line = line;
        this.column = column;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** Counted from 1. */
    public int column() {
        return column;
    }
}
