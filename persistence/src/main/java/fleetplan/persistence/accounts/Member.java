package fleetplan.persistence.accounts;

/** Someone with an account. They sign in with their name, which is also what revisions record. */
public record Member(String id, String name, boolean administrator, State state) {
    /** Whether a member can sign in, and if not, why. */
    public enum State {
        INVITED,
        ACTIVE,
        DISABLED
    }
}
