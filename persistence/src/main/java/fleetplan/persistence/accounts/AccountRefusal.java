package fleetplan.persistence.accounts;

/** A change to an account was refused, and nothing was stored. The message is for the person who asked. */
public final class AccountRefusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What the refusal is about, so that a form can show it beside the right field. */
    public enum Subject {
        NAME,
        PASSWORD,
        MEMBER
    }

    private final Subject subject;

    AccountRefusal(Subject subject, String message) {
        super(message);
        this.subject = subject;
    }

    public Subject subject() {
        return subject;
    }
}
