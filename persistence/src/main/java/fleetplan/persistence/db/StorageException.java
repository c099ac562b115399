package fleetplan.persistence.db;

import java.util.Objects;

/** The database could not do what was asked. The message is one line for the person who runs the server. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StorageException(String message) {
        super(message);
    }

    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Ends the message with the first line of what the driver or the system said. */
    static StorageException because(String what, Throwable failure) {
        Throwable root = rootOf(failure);
        String said = Objects.toString(root.getMessage(), root.getClass().getSimpleName());
        return new StorageException(what + ": " + said.lines().findFirst().orElse(""), failure);
    }

    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootOf(cause);
    }
}
