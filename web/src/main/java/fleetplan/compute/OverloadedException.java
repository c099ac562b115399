package fleetplan.compute;

import org.slf4j.LoggerFactory;

/** Work was refused for lack of workers, time or memory. The message is written for the user. */
public sealed class OverloadedException extends RuntimeException permits NotReadyException, TooLargeException {
    private static final long serialVersionUID = 1;

    public OverloadedException(String message) {
        super(message, null, false, false);
    }

    /** Logs the error, since it means that an estimate was too low. */
    public static OverloadedException outOfMemory(OutOfMemoryError error) {
        LoggerFactory.getLogger("fleetplan").error("The server ran out of memory", error);
        return new OverloadedException(
                "The server ran out of memory for this. Try again later, or use fewer classes, ages or periods.");
    }
}
