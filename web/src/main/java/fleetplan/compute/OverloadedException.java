package fleetplan.compute;

/** A calculation was refused for lack of workers, time or memory. The message is written for the user. */
public final class OverloadedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OverloadedException(String message) {
        super(message, null, false, false);
    }
}
