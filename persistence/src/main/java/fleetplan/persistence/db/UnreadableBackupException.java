package fleetplan.persistence.db;

/** A file cannot be restored, and nothing was changed. The message says why. */
public final class UnreadableBackupException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    UnreadableBackupException(String message) {
        super(message);
    }

    UnreadableBackupException(String message, Throwable cause) {
        super(message, cause);
    }
}
