package fleetplan.web.pages.history;

import fleetplan.library.Library;
import fleetplan.library.YearHistory;
import fleetplan.persistence.scenarios.ListQuery;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.ScenarioStore;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Access;
import fleetplan.web.http.Address;
import fleetplan.web.http.Feature;
import fleetplan.web.http.Refusal;
import fleetplan.web.http.Replies;
import fleetplan.web.http.Routes;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.http.Viewer;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Page;
import fleetplan.web.ui.Pager;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.WayBack;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;

/** Lists a scenario's revisions, and restores one by saving it again as the latest. */
public final class HistoryPage implements Feature {
    private static final int PAGE_SIZE = 25;
    private static final int MAX_OTHERS = 6;

    private final ScenarioStore store;
    private final Library library;

    public HistoryPage(ScenarioStore store, Library library) {
        this.store = store;
        this.library = library;
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(ScenarioPages.history("{id}"), Access.MEMBER, this::show);
        routes.post(RevisionMount.pathOf("{id}", "{number}") + "/restore", Access.MEMBER, this::restore);
    }

    private void show(Context ctx) {
        ScenarioSummary scenario = library.summary(ctx.pathParam("id"));
        WayBack back = WayBack.of(ctx, scenario.id());
        Address address = back.keptIn(Address.of(ctx));
        List<RevisionInfo> revisions = store.revisions(scenario.id());
        Pager pager = Pager.of(address, "page", "Revisions", PAGE_SIZE, revisions.size());
        List<Link> others = store
                .list(new ListQuery(address.get("q"), ListQuery.Sort.CHANGED, false, false, 1, MAX_OTHERS + 1))
                .scenarios()
                .stream()
                .filter(other -> !other.id().equals(scenario.id()))
                .limit(MAX_OTHERS)
                .map(other -> new Link(
                        other.name(),
                        back.keptIn(DifferencesPage.between(
                                        scenario.id(), scenario.revision(), other.id(), other.revision()))
                                .href()))
                .toList();
        Page.send(
                ctx,
                "History of " + scenario.name(),
                Templates.of(
                        "pages/history/history.jte",
                        new HistoryView(scenario, pager.slice(revisions), pager, address.get("q"), others, back)));
    }

    private void restore(Context ctx) {
        Library.Saved old = RevisionMount.named(ctx, library);
        String id = old.info().scenarioId();
        int base = Address.of(ctx).number("base", 0, Integer.MAX_VALUE, 0);
        if (!library.save(
                id,
                base,
                old.scenario(),
                Viewer.of(ctx).name(),
                YearHistory.RESTORED + old.info().number())) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "Someone has saved this scenario since you opened its history, so nothing was restored. Go back and reload to see their revision.");
        }
        Replies.seeOther(ctx, ScenarioPages.pathOf(id));
    }
}
