package fleetplan.web.pages.accounts;

import fleetplan.persistence.accounts.Sessions;
import fleetplan.persistence.accounts.SignIn;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import java.util.regex.Pattern;

/** Signing in and out. */
public final class SignInPage implements Feature {
    private static final String PATH = "/sign-in";
    private static final String NEXT = "next";

    /** A path on this server. A browser reads a second slash or a backslash as the start of another host. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/|sign-|join/)[!-\\[\\]-~]*");

    private final Sessions sessions;

    /** The view record. */
    public record Model(Form form, FaultSummary faults, String next) {}

    public SignInPage(Sessions sessions) {
        this.sessions = sessions;
    }

    /** The address of the page, which afterwards goes on to {@code wanted}. */
    public static String leadingTo(Address wanted) {
        return Address.of(PATH)
                .with(NEXT, wanted.href().equals("/") ? "" : wanted.href())
                .href();
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.OPEN, this::open);
        routes.post(PATH, Access.OPEN, this::signIn);
        routes.post("/sign-out", Access.MEMBER, this::signOut);
    }

    private void open(Context ctx) {
        String asked = Address.of(ctx).get(NEXT);
        String next = ownPath(
                asked.isEmpty() ? Address.referring(ctx).map(Address::href).orElse("/") : asked);
        if (Viewer.of(ctx).member()) {
            Replies.seeOther(ctx, next);
        } else {
            show(ctx, Form.empty(), next);
        }
    }

    private void signIn(Context ctx) {
        Form form = Form.posted(ctx);
        String next = ownPath(form.text(NEXT));
        SignIn outcome = sessions.signIn(
                form.text(Credential.NAME), form.typed(Credential.PASSWORD), Attempts.clientAddress(ctx));
        if (Attempts.applyOutcome(ctx, outcome, form, Credential.PASSWORD, "The name or the password is wrong.")) {
            Replies.seeOther(ctx, next);
        } else {
            show(ctx, form, next);
        }
    }

    private void signOut(Context ctx) {
        SessionCookie.read(ctx).ifPresent(sessions::end);
        SessionCookie.clear(ctx);
        Replies.seeOther(ctx, Address.of(PATH).with(NEXT, "/").href());
    }

    private static String ownPath(String asked) {
        return OWN_PATH.matcher(asked).matches() ? asked : "/";
    }

    private static void show(Context ctx, Form form, String next) {
        Page.send(
                ctx,
                "Sign in",
                Templates.of("pages/accounts/signIn.jte", new Model(form, FaultSummary.of(form), next)));
    }
}
