package fleetplan.compute;

/** Work needs more memory than the server has, so trying again cannot help. */
final class TooLargeException extends OverloadedException {
    private static final long serialVersionUID = 1;

    TooLargeException(long bytes) {
        super(
                "This needs about " + (bytes >> 20)
                        + " MB of memory, more than the server can give it. Use fewer classes, units, periods or strategies, or ask whoever runs the server to raise its -Xmx.");
    }
}
