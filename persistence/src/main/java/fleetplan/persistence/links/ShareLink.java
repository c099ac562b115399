package fleetplan.persistence.links;

import java.time.Instant;

/** A share link. {@code token} is the secret in its address, and {@code id} names it to members. */
public record ShareLink(String id, String token, LinkTerms terms, String createdBy, Instant createdAt, State state) {
    /** Whether the link worked when it was read. */
    public enum State {
        ACTIVE,
        EXPIRED,
        REVOKED
    }

    /** Leaves the token out, so that it cannot reach a log by accident. */
    @Override
    public String toString() {
        return "ShareLink[" + id + ", " + terms + ", " + state + "]";
    }
}
