package fleetplan.library;

/** The scenario or revision that was asked for does not exist. The message is written for the user. */
public final class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotFoundException(String message) {
        super(message, null, false, false);
    }
}
