package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import java.time.Clock;

/** The account stores of one database. Their changes throw {@link AccountRefusal} where a rule forbids them. */
public record Accounts(Members members, Invitations invitations, Sessions sessions, ApiTokens tokens) {
    public static final int MIN_PASSWORD_LENGTH = Passwords.MIN_LENGTH;

    public static Accounts in(Database database) {
        return in(database, Clock.systemUTC(), Passwords.STRONG);
    }

    static Accounts in(Database database, Clock clock, Passwords passwords) {
        return new Accounts(
                new Members(database),
                new Invitations(database, clock, passwords),
                new Sessions(database, clock, passwords),
                new ApiTokens(database, clock));
    }
}
