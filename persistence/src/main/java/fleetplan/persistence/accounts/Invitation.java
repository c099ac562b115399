package fleetplan.persistence.accounts;

import org.jspecify.annotations.Nullable;

/**
 * A one-time link on which someone chooses a password.
 *
 * @param member whose password it sets, or null where it creates the first administrator
 */
public record Invitation(String token, @Nullable Member member) {
    /** Leaves the token out, so that it cannot reach a log by accident. */
    @Override
    public String toString() {
        return "Invitation[" + member + "]";
    }
}
