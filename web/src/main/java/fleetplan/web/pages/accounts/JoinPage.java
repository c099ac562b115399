package fleetplan.web.pages.accounts;

import fleetplan.persistence.accounts.AccountRefusal;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Invitation;
import fleetplan.persistence.accounts.Member;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Where a one-time link leads. Only sending the form uses the link up, so a mail scanner's visit does not. */
public final class JoinPage implements Feature {
    private static final String PREFIX = "/join/";

    private final Accounts accounts;

    /** The view record; {@code member} is null where the link creates the first administrator. */
    public record Model(String heading, @Nullable Member member, Form form, FaultSummary faults) {}

    public JoinPage(Accounts accounts) {
        this.accounts = accounts;
    }

    public static String pathOf(Invitation invitation) {
        return PREFIX + invitation.token();
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PREFIX + "{token}", Access.LINK, ctx -> show(ctx, Form.empty()));
        routes.post(PREFIX + "{token}", Access.LINK, this::accept);
    }

    private void accept(Context ctx) {
        Form form = Form.posted(ctx);
        try {
            Member member = accounts.invitations()
                    .accept(ctx.pathParam("token"), form.text(Credential.NAME), form.typed(Credential.PASSWORD))
                    .orElseThrow(JoinPage::noSuchLink);
            SessionCookie.set(ctx, accounts.sessions().start(member));
            Replies.seeOther(ctx, "/");
        } catch (AccountRefusal refusal) {
            Credential.refuse(form, refusal);
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form);
        }
    }

    private void show(Context ctx, Form form) {
        Member member = accounts.invitations()
                .find(ctx.pathParam("token"))
                .orElseThrow(JoinPage::noSuchLink)
                .member();
        String heading = member == null ? "Create the administrator" : "Choose your password";
        Page.send(
                ctx,
                heading,
                Templates.of("pages/accounts/join.jte", new Model(heading, member, form, FaultSummary.of(form))));
    }

    private static Refusal noSuchLink() {
        return Refusal.notFound("This link has been used or has expired. Ask an administrator for a new one.");
    }
}
