package fleetplan.persistence.accounts;

import fleetplan.persistence.db.Database;
import java.time.Clock;

/** Lets tests in other packages set the accounts' clock. */
public final class TestAccounts {
    private TestAccounts() {}

    public static Accounts in(Database database, Clock clock) {
        return Accounts.in(database, clock, new Passwords(4));
    }
}
