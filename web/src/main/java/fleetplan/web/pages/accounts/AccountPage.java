package fleetplan.web.pages.accounts;

import static java.util.Objects.requireNonNull;

import fleetplan.persistence.accounts.AccountRefusal;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.ApiToken;
import fleetplan.persistence.accounts.Member;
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
import io.javalin.http.HttpStatus;
import java.util.List;

/** A member's own password and API tokens. */
public final class AccountPage implements Feature {
    private static final String PATH = "/account";
    private static final String CURRENT = "current";

    private final Accounts accounts;

    /** The view record; {@code newToken} is empty except right after one is made. */
    public record Model(
            Member member,
            Form form,
            FaultSummary faults,
            boolean passwordChanged,
            List<ApiToken> tokens,
            String newToken) {}

    public AccountPage(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, Access.MEMBER, ctx -> show(ctx, Form.empty(), ""));
        routes.post(PATH + "/password", Access.MEMBER, this::changePassword);
        routes.post(PATH + "/tokens", Access.MEMBER, this::makeToken);
        routes.post(PATH + "/tokens/{tokenId}/revoke", Access.MEMBER, ctx -> {
            accounts.tokens().revoke(member(ctx), ctx.pathParam("tokenId"));
            Replies.seeOther(ctx, PATH);
        });
    }

    private void changePassword(Context ctx) {
        Form form = Form.posted(ctx);
        try {
            SignIn outcome = accounts.sessions()
                    .changePassword(
                            member(ctx),
                            form.typed(CURRENT),
                            form.typed(Credential.PASSWORD),
                            Attempts.clientAddress(ctx));
            if (Attempts.applyOutcome(ctx, outcome, form, CURRENT, "This is not your current password.")) {
                Replies.seeOther(
                        ctx, Address.of(PATH).with("changed", "password").href());
                return;
            }
        } catch (AccountRefusal refusal) {
            Credential.refuse(form, refusal);
            ctx.status(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        show(ctx, form, "");
    }

    private void makeToken(Context ctx) {
        Form form = Form.posted(ctx);
        if (form.isBlank("label")) {
            form.refuse("label", "Say what will use the token, so that you know which one to revoke.");
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form, "");
        } else {
            show(ctx, Form.empty(), accounts.tokens().create(member(ctx), form.text("label")));
        }
    }

    private void show(Context ctx, Form form, String newToken) {
        Member member = member(ctx);
        boolean changed = !Address.of(ctx).get("changed").isEmpty();
        Page.send(
                ctx,
                "Your account",
                Templates.of(
                        "pages/accounts/account.jte",
                        new Model(
                                member,
                                form,
                                FaultSummary.of(form),
                                changed,
                                accounts.tokens().list(member),
                                newToken)));
    }

    private static Member member(Context ctx) {
        return requireNonNull(Viewer.of(ctx).account(), "these routes exist only where members sign in");
    }
}
