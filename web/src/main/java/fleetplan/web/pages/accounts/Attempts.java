package fleetplan.web.pages.accounts;

import fleetplan.persistence.accounts.SignIn;
import fleetplan.text.Figures;
import fleetplan.web.http.Site;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

/** What the pages that check a password have in common. */
final class Attempts {
    private Attempts() {}

    /** Behind a proxy, the client is the one that the proxy added last. Anything before that may be made up. */
    static String clientAddress(Context ctx) {
        String forwarded = ctx.header("X-Forwarded-For");
        return forwarded == null || Site.of(ctx).baseUrl().isEmpty()
                ? ctx.ip()
                : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
    }

    /** Sets the cookie, or else the status and the fault beside {@code field}. Tells whether it was granted. */
    static boolean applyOutcome(Context ctx, SignIn outcome, Form form, String field, String whenWrong) {
        if (outcome instanceof SignIn.Granted granted) {
            SessionCookie.set(ctx, granted.sessionToken());
            return true;
        }
        if (outcome instanceof SignIn.Throttled throttled) {
            long seconds = throttled.retryAfter().toSeconds() + 1;
            ctx.status(HttpStatus.TOO_MANY_REQUESTS).header("Retry-After", Long.toString(seconds));
            form.refuse(
                    field,
                    "Too many wrong attempts. Try again in " + Figures.count((seconds + 59) / 60, "minute", "minutes")
                            + ".");
        } else {
            ctx.status(HttpStatus.UNAUTHORIZED);
            form.refuse(field, whenWrong);
        }
        return false;
    }
}
