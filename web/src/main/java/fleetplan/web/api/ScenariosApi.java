package fleetplan.web.api;

import fleetplan.compute.RequestMemory;
import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.NewRevision;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.SaveOutcome;
import fleetplan.persistence.scenarios.ScenarioPage;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Api;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Routes;
import fleetplan.web.http.Viewer;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Saves, lists and reads scenarios. A document comes back letter for letter as it was sent. */
public final class ScenariosApi implements Feature {
    private static final String ALL = "/api/scenarios";
    private static final int DEFAULT_PAGE_SIZE = 100;
    private static final int MAX_PAGE_SIZE = 1_000;

    private final ScenarioStore store;
    private final Library library;

    record Stored(String id, int revision) {}

    record ListedRevision(int revision, String name, String headline, String author, String note, Instant savedAt) {
        static ListedRevision of(RevisionInfo it) {
            return new ListedRevision(it.number(), it.name(), it.headline(), it.author(), it.note(), it.savedAt());
        }
    }

    public ScenariosApi(ScenarioStore store, Library library) {
        this.store = store;
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(ALL, Access.MEMBER, this::list);
        routes.post(ALL, Access.MEMBER, ctx -> created(ctx, receive(ctx, store::create), ""));
        routes.get(ALL + "/{id}", Access.MEMBER, ctx -> send(ctx, summary(ctx).revision()));
        routes.get(ALL + "/{id}/revisions", Access.MEMBER, this::listRevisions);
        routes.post(ALL + "/{id}/revisions", Access.MEMBER, this::save);
        routes.get(
                ALL + "/{id}/revisions/{number}",
                Access.MEMBER,
                ctx -> send(ctx, Query.whole("number", ctx.pathParam("number"), Integer.MAX_VALUE)));
    }

    private void list(Context ctx) {
        Query query = Query.of(ctx);
        int asked = query.whole("page", Integer.MAX_VALUE, 1);
        ScenarioPage found = store.list(new ListQuery(
                query.address().get("q"),
                ListQuery.Sort.valueOf(
                        query.word("sort", List.of("changed", "name", "units")).toUpperCase(Locale.ROOT)),
                query.flag("reversed"),
                query.flag("archived"),
                asked,
                query.whole("pageSize", MAX_PAGE_SIZE, DEFAULT_PAGE_SIZE)));
        ctx.header("X-Total-Count", Integer.toString(found.total()));
        if (asked < found.pages()) {
            ctx.header("Link", "<" + query.address().with("page", asked + 1).href() + ">; rel=\"next\"");
        }
        Api.send(ctx, asked > found.pages() ? List.of() : found.scenarios());
    }

    private void listRevisions(Context ctx) {
        Api.send(
                ctx,
                store.revisions(summary(ctx).id()).stream()
                        .map(ListedRevision::of)
                        .toList());
    }

    private void save(Context ctx) {
        int base = Query.whole("base", Address.of(ctx).get("base"), Integer.MAX_VALUE);
        String id = summary(ctx).id();
        SaveOutcome outcome = receive(ctx, revision -> store.save(id, base, revision));
        if (outcome instanceof SaveOutcome.Saved saved) {
            created(ctx, saved.revision(), "/revisions/" + saved.revision().number());
        } else if (outcome instanceof SaveOutcome.Conflict conflict) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "The latest revision is " + conflict.latestRevision() + ", not " + base + ". Nothing was saved.");
        }
    }

    private void send(Context ctx, int number) {
        byte[] document = library.document(summary(ctx).id(), number);
        ctx.header("Fleetplan-Revision", Integer.toString(number))
                .contentType(Api.JSON)
                .result(document);
    }

    private static void created(Context ctx, RevisionInfo saved, String pathEnd) {
        ctx.status(HttpStatus.CREATED).header("Location", ALL + "/" + saved.scenarioId() + pathEnd);
        Api.send(ctx, new Stored(saved.scenarioId(), saved.number()));
    }

    private ScenarioSummary summary(Context ctx) {
        return library.summary(ctx.pathParam("id"));
    }

    private <T> T receive(Context ctx, Function<NewRevision, T> toStore) {
        return RequestDocument.read(ctx, document -> {
            Scenario scenario = RequestMemory.parse(document);
            return toStore.apply(new NewRevision(
                    scenario,
                    document,
                    library.headline(scenario),
                    Viewer.of(ctx).name(),
                    Address.of(ctx).get("note")));
        });
    }
}
