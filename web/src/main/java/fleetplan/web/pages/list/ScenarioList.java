package fleetplan.web.pages.list;

import fleetplan.library.Library;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.FaultSummary;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Arrays;
import java.util.Map;

/** The list page, and what its rows' buttons do. */
public final class ScenarioList implements Feature {
    private static final int PAGE_SIZE = 25;

    private final ScenarioStore store;
    private final Library library;

    /** The view of the page that renames a scenario. */
    public record Rename(Field name, FaultSummary faults) {}

    public ScenarioList(ScenarioStore store, Library library) {
        this.store = store;
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        String scenario = ScenarioPages.pathOf("{id}");
        routes.get("/", Access.MEMBER, this::list);
        routes.post(scenario + "/duplicate", Access.MEMBER, this::duplicate);
        routes.post(scenario + "/archive", Access.MEMBER, ctx -> setArchived(ctx, true));
        routes.post(scenario + "/unarchive", Access.MEMBER, ctx -> setArchived(ctx, false));
        routes.get(
                scenario + "/rename",
                Access.MEMBER,
                ctx -> showRename(
                        ctx,
                        Form.of(Map.of(
                                "name",
                                library.latest(ctx.pathParam("id")).scenario().name()))));
        routes.post(scenario + "/rename", Access.MEMBER, this::rename);
    }

    private void list(Context ctx) {
        Address address = Address.of(ctx).moved("/", "q", "sort", "reversed", "archived", "page");
        ListQuery query = new ListQuery(
                address.get("q"),
                Arrays.stream(ListQuery.Sort.values())
                        .filter(sort -> sort.name().equalsIgnoreCase(address.get("sort")))
                        .findFirst()
                        .orElse(ListQuery.Sort.CHANGED),
                !address.get("reversed").isEmpty(),
                !address.get("archived").isEmpty(),
                address.number("page", 1, Integer.MAX_VALUE, 1),
                PAGE_SIZE);
        String movedId = Address.of(ctx).get("moved");
        ScenarioSummary moved =
                movedId.isEmpty() ? null : store.summary(movedId).orElse(null);
        ListView view = new ListView(address, query, store.list(query), moved);
        if (Replies.isHtmx(ctx)) {
            Page.sendFragment(ctx, Templates.of("pages/list/rows.jte", view));
        } else {
            Page.send(ctx, "Scenarios", Templates.of("pages/list/list.jte", view));
        }
    }

    private void duplicate(Context ctx) {
        Replies.seeOther(
                ctx,
                ScenarioPages.pathOf(library.createCopy(
                        library.latest(ctx.pathParam("id")).scenario(),
                        Viewer.of(ctx).name())));
    }

    private void setArchived(Context ctx, boolean archived) {
        String id = library.summary(ctx.pathParam("id")).id();
        store.setArchived(id, archived);
        Replies.seeOther(
                ctx,
                Address.of(ctx)
                        .moved("/", "q", "sort", "reversed", "page")
                        .with("moved", id)
                        .href());
    }

    private void rename(Context ctx) {
        Form form = Form.posted(ctx);
        Library.Saved saved = library.latest(ctx.pathParam("id"));
        if (form.isBlank("name")) {
            form.refuse("name", "Enter a name.");
        } else if (!library.save(
                saved.info().scenarioId(),
                saved.info().number(),
                saved.scenario().toBuilder().name(form.text("name")).build(),
                Viewer.of(ctx).name(),
                "Renamed")) {
            form.refuse("name", "Someone saved this scenario just now. Press Rename again.");
        }
        if (form.isValid()) {
            Replies.seeOther(ctx, "/");
        } else {
            showRename(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), form);
        }
    }

    private static void showRename(Context ctx, Form form) {
        Page.send(
                ctx,
                "Rename",
                Templates.of(
                        "pages/list/rename.jte",
                        new Rename(form.field("name", "Name"), FaultSummary.of(form, field -> ""))));
    }
}
