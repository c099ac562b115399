package fleetplan.compute;

/** A request's deadline passed while its work was going on. The work goes on, so asking again can collect it. */
public final class NotReadyException extends OverloadedException {
    private static final long serialVersionUID = 1;

    private final String label;
    private final double share;

    NotReadyException(String message, String label, double share) {
        super(message);
        this.label = label;
        this.share = share;
    }

    /** Completes "Working out ...". */
    public String label() {
        return label;
    }

    /** How much of it is done, from 0 to 1. */
    public double share() {
        return share;
    }
}
