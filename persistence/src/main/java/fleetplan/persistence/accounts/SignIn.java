package fleetplan.persistence.accounts;

import java.time.Duration;

/** How an attempt to sign in ended. */
public sealed interface SignIn {
    /** The token goes in the member's cookie. */
    record Granted(String sessionToken) implements SignIn {}

    /** Alike for a wrong password, an unknown name and a disabled member. */
    record Refused() implements SignIn {}

    /** There were too many wrong attempts, so the password was not looked at. */
    record Throttled(Duration retryAfter) implements SignIn {}
}
