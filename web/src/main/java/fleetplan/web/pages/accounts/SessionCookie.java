package fleetplan.web.pages.accounts;

import fleetplan.persistence.accounts.Sessions;
import fleetplan.web.http.Site;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;

/** The cookie that keeps a member signed in. */
public final class SessionCookie {
    private static final String NAME = "fleetplan_session";

    private SessionCookie() {}

    public static Optional<String> read(Context ctx) {
        return Optional.ofNullable(ctx.cookie(NAME));
    }

    static void set(Context ctx, String token) {
        send(ctx, token, Sessions.LIFETIME);
    }

    static void clear(Context ctx) {
        send(ctx, "", Duration.ZERO);
    }

    // Lax, so that a link in a colleague's mail opens signed in.
    private static void send(Context ctx, String value, Duration lifetime) {
        boolean secure = Site.of(ctx).origin(ctx).startsWith("https:");
        ctx.cookie(new Cookie(NAME, value, "/", (int) lifetime.toSeconds(), secure, true, null, SameSite.LAX));
    }
}
