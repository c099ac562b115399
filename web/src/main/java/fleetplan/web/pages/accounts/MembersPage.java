package fleetplan.web.pages.accounts;

import static java.util.Objects.requireNonNull;

import fleetplan.persistence.accounts.AccountRefusal;
import fleetplan.persistence.accounts.Accounts;
import fleetplan.persistence.accounts.Invitation;
import fleetplan.persistence.accounts.Invitations;
import fleetplan.persistence.accounts.Member;
import fleetplan.persistence.accounts.Members;
import fleetplan.web.http.Access;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Site;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The administrator's list of members, with invitations, password resets and disabling. */
public final class MembersPage implements Feature {
    private static final String PATH = "/members";

    private final Accounts accounts;

    /** A one-time link that was just made. It cannot be shown again. */
    public record Issued(String name, String url, long days, boolean local) {}

    /** The view record; {@code you} is the viewer's name. */
    public record Model(
            List<Member> members,
            String you,
            Form form,
            FaultSummary faults,
            @Nullable Issued issued) {
        public String action(Member member, String verb) {
            return PATH + "/" + member.id() + "/" + verb;
        }
    }

    public MembersPage(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public void addTo(Routes routes) {
        Members members = accounts.members();
        routes.get(PATH, Access.ADMINISTRATOR, ctx -> show(ctx, Form.empty(), null));
        routes.post(PATH, Access.ADMINISTRATOR, this::invite);
        addAction(
                routes,
                "link",
                (ctx, id) -> showLink(ctx, accounts.invitations().renew(id)));
        addChange(routes, "disable", id -> members.setDisabled(id, true));
        addChange(routes, "enable", id -> members.setDisabled(id, false));
        addChange(routes, "promote", id -> members.setAdministrator(id, true));
        addChange(routes, "demote", id -> members.setAdministrator(id, false));
    }

    private static void addChange(Routes routes, String verb, Consumer<String> change) {
        addAction(routes, verb, (ctx, id) -> {
            change.accept(id);
            Replies.seeOther(ctx, PATH);
        });
    }

    private static void addAction(Routes routes, String verb, BiConsumer<Context, String> action) {
        routes.post(PATH + "/{memberId}/" + verb, Access.ADMINISTRATOR, ctx -> {
            try {
                action.accept(ctx, ctx.pathParam("memberId"));
            } catch (AccountRefusal refusal) {
                throw new Refusal(HttpStatus.CONFLICT, String.valueOf(refusal.getMessage()));
            }
        });
    }

    private void invite(Context ctx) {
        Form form = Form.posted(ctx);
        try {
            showLink(ctx, accounts.invitations().invite(form.text(Credential.NAME), !form.isBlank("administrator")));
        } catch (AccountRefusal refusal) {
            Credential.refuse(form, refusal);
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form, null);
        }
    }

    private void showLink(Context ctx, Invitation invitation) {
        Site site = Site.of(ctx);
        show(
                ctx,
                Form.empty(),
                new Issued(
                        requireNonNull(invitation.member()).name(),
                        site.origin(ctx) + JoinPage.pathOf(invitation),
                        Invitations.LIFETIME.toDays(),
                        site.linksAreLocal(ctx)));
    }

    private void show(Context ctx, Form form, @Nullable Issued issued) {
        Model model = new Model(accounts.members().list(), Viewer.of(ctx).name(), form, FaultSummary.of(form), issued);
        Page.send(ctx, "Members", Templates.of("pages/accounts/members.jte", model));
    }
}
