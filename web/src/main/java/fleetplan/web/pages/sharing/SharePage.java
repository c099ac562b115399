package fleetplan.web.pages.sharing;

import fleetplan.library.Library;
import fleetplan.persistence.links.LinkStore;
import fleetplan.persistence.links.LinkTerms;
import fleetplan.persistence.links.ShareLink;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.text.Digits;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Site;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Tabs;
import fleetplan.web.workspace.WayBack;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Makes, lists and revokes a scenario's share links. */
public final class SharePage implements Feature {
    private static final String REVISION = "revision";
    private static final String LATEST = "latest";
    private static final String LANDING = "landing";
    private static final String EXPIRY = "expiry";
    private static final String LABEL = "label";
    private static final int MAX_LABEL_LENGTH = 200;

    private final LinkStore links;
    private final Library library;
    private final Tabs tabs;

    public SharePage(LinkStore links, Library library, Tabs tabs) {
        this.links = links;
        this.library = library;
        this.tabs = tabs;
    }

    @Override
    public void addTo(Routes routes) {
        String path = ScenarioPages.share("{id}");
        routes.get(path, Access.MEMBER, this::open);
        routes.post(path, Access.MEMBER, this::create);
        routes.post(path + "/{linkId}/revoke", Access.MEMBER, this::revoke);
    }

    private void open(Context ctx) {
        ScenarioSummary scenario = library.summary(ctx.pathParam("id"));
        Address from = WayBack.of(ctx, scenario.id()).view();
        int revision = Address.of(ctx).number(REVISION, 1, scenario.revision(), scenario.revision());
        Form form = Form.of(Map.of(
                REVISION,
                Integer.toString(revision),
                LANDING,
                landings(scenario).of(from),
                EXPIRY,
                Expiry.NEVER.name()));
        show(ctx, scenario, form);
    }

    private void create(Context ctx) {
        ScenarioSummary scenario = library.summary(ctx.pathParam("id"));
        Form form = Form.posted(ctx);
        Integer revision = form.text(REVISION).equals(LATEST) ? null : Integer.valueOf(form.whole(REVISION, 1));
        if (revision != null && (revision < 1 || revision > scenario.revision())) {
            form.refuse(REVISION, "This scenario has no such revision.");
        }
        if (form.text(LABEL).length() > MAX_LABEL_LENGTH) {
            form.refuse(LABEL, "Use at most " + MAX_LABEL_LENGTH + " characters.");
        }
        Instant expiresAt = form.choice(EXPIRY, Expiry.NEVER).from(Instant.now());
        if (!form.isValid()) {
            show(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), scenario, form);
            return;
        }
        String landing = landings(scenario).of(Address.parse(form.text(LANDING)));
        ShareLink link = links.create(
                new LinkTerms(scenario.id(), revision, form.text(LABEL), landing, expiresAt),
                Viewer.of(ctx).name());
        Replies.seeOther(
                ctx,
                WayBack.of(ctx, scenario.id())
                        .keptIn(Address.of(ScenarioPages.share(scenario.id())))
                        .with("made", link.id())
                        .href());
    }

    private void revoke(Context ctx) {
        String id = library.summary(ctx.pathParam("id")).id();
        if (!links.revoke(id, ctx.pathParam("linkId"))) {
            throw Refusal.notFound("This scenario has no such link.");
        }
        Replies.seeOther(
                ctx,
                WayBack.of(ctx, id).keptIn(Address.of(ScenarioPages.share(id))).href());
    }

    private void show(Context ctx, ScenarioSummary scenario, Form form) {
        WayBack back = WayBack.of(ctx, scenario.id());
        Landings landings = landings(scenario);
        List<ShareView.Entry> entries = links.list(scenario.id()).stream()
                .map(link -> entry(ctx, link, back, landings))
                .toList();
        String madeId = Address.of(ctx).get("made");
        ShareView view = new ShareView(
                new Link(scenario.name(), back.href()),
                back.keptIn(Address.of(ScenarioPages.share(scenario.id()))).href(),
                choices(scenario, form, landings),
                form.field(LABEL, "Label")
                        .placeholder("optional, such as Finance committee")
                        .hint("Only members see it."),
                FaultSummary.of(form),
                Site.of(ctx).linksAreLocal(ctx),
                back.hasUnsaved(),
                entries.stream()
                        .filter(entry -> entry.isActive() && entry.link().id().equals(madeId))
                        .findFirst()
                        .orElse(null),
                entries);
        Page.send(ctx, "Share " + scenario.name(), Templates.of("pages/sharing/share.jte", view));
    }

    private Landings landings(ScenarioSummary scenario) {
        return new Landings(tabs, library.latest(scenario.id()).scenario());
    }

    private static List<Field> choices(ScenarioSummary scenario, Form form, Landings landings) {
        String frozenAt = Integer.toString(Digits.parse(form.text(REVISION)).orElse(scenario.revision()));
        return List.of(
                form.field(REVISION, "It shows")
                        .select(List.of(
                                new Option(frozenAt, "Revision " + frozenAt + ", frozen"),
                                new Option(LATEST, "Always the latest"))),
                form.field(LANDING, "It opens on")
                        .select(landings.options(landings.of(Address.parse(form.text(LANDING))))),
                form.field(EXPIRY, "It expires").select(Expiry.options()));
    }

    private static ShareView.Entry entry(Context ctx, ShareLink link, WayBack back, Landings landings) {
        LinkTerms terms = link.terms();
        return new ShareView.Entry(
                link,
                Site.of(ctx).origin(ctx) + SharedMount.pathOf(link) + terms.landing(),
                (terms.revision() == null ? "Follows the latest revision" : "Frozen at revision " + terms.revision())
                        + ", and opens on " + landings.viewAt(terms.landing()).title() + ".",
                back.keptIn(Address.of(ScenarioPages.share(terms.scenarioId()) + "/" + link.id() + "/revoke"))
                        .href());
    }
}
