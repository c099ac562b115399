package fleetplan.files.register;

import fleetplan.files.sheet.Row;

/** Ends the reading of one row. It carries no stack trace, since a large register may throw it for every row. */
final class RowRefusal extends Exception {
    private static final long serialVersionUID = 1;

    private final LeftOut.Reason reason;
    private final String value;

    RowRefusal(LeftOut.Reason reason, String value) {
        super(null, null, false, false);
        this.reason = reason;
        this.value = value;
    }

    LeftOut.Reason reason() {
        return reason;
    }

    LeftOut at(Row row) {
        return new LeftOut(row.line(), reason, value);
    }
}
