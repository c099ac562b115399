package fleetplan.web.server;

import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Member;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Api;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Site;
import fleetplan.web.http.Viewer;
import fleetplan.web.pages.accounts.SessionCookie;
import fleetplan.web.pages.accounts.SignInPage;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.security.RouteRole;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Authenticates each request, and authorizes it against its route's {@link Access}. */
final class AccessControl {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

    /** With the other headers it fits in 4 KB, the most that nginx takes by default. Past it, the query is dropped. */
    private static final int MAX_REDIRECT_LENGTH = 3_000;

    private final Site site;
    private final Accounts accounts;

    AccessControl(Site site, Accounts accounts) {
        this.site = site;
        this.accounts = accounts;
    }

    void authenticate(Context ctx) {
        if (!site.signIn()) {
            Viewer.LOCAL.attachTo(ctx);
        } else if (!StaticFiles.isAsked(ctx)) {
            account(ctx).ifPresent(account -> Viewer.signedIn(account).attachTo(ctx));
        }
    }

    void authorize(Context ctx) {
        Set<RouteRole> access = ctx.routeRoles();
        Viewer viewer = Viewer.of(ctx);
        if (access.contains(Access.OPEN) || access.contains(Access.LINK)) {
            return;
        }
        if (!viewer.member()) {
            requireSignIn(ctx);
        } else if (!access.contains(Access.MEMBER) && !viewer.administrator()) {
            // A route that names no access is also for administrators only.
            throw new Refusal(HttpStatus.FORBIDDEN, "Only an administrator can do this.");
        }
    }

    // The API accepts only bearer tokens, and the pages only session cookies.
    private Optional<Member> account(Context ctx) {
        if (Api.isCalled(ctx)) {
            Matcher bearer = BEARER.matcher(Objects.toString(ctx.header("Authorization"), ""));
            return bearer.matches() ? accounts.tokens().memberOf(bearer.group(1)) : Optional.empty();
        }
        return SessionCookie.read(ctx).flatMap(accounts.sessions()::memberOf);
    }

    private static void requireSignIn(Context ctx) {
        if (Api.isCalled(ctx)) {
            ctx.header("WWW-Authenticate", "Bearer realm=\"Fleetplan\"");
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED, "Send a token from your account page as \"Authorization: Bearer TOKEN\".");
        }
        if (BrowserRules.isWrite(ctx) || Replies.isHtmx(ctx)) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "You are not signed in, so nothing was changed. To keep what you typed, sign in from another tab and try again.");
        }
        String signIn = Stream.of(Address.of(ctx), Address.of(ctx.path()), Address.of("/"))
                .map(SignInPage::leadingTo)
                .filter(href -> href.length() <= MAX_REDIRECT_LENGTH)
                .findFirst()
                .orElseThrow();
        ctx.redirect(signIn, HttpStatus.SEE_OTHER);
        ctx.skipRemainingHandlers();
    }
}
