package fleetplan.web.pages.history;

import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.persistence.scenarios.ScenarioSummary;
import fleetplan.web.http.Address;
import fleetplan.web.ui.Link;
import fleetplan.web.ui.Pager;
import fleetplan.web.workspace.WayBack;
import java.util.List;
import java.util.Map;

/**
 * The view of a scenario's revisions.
 *
 * @param others scenarios that match {@code search}, each linked to its differences from this one
 */
public record HistoryView(
        ScenarioSummary scenario,
        List<RevisionInfo> revisions,
        Pager pager,
        String search,
        List<Link> others,
        WayBack back) {
    /** What a search must keep of the address. */
    public Map<String, String> kept() {
        return back.keptIn(Address.of("")).parameters();
    }

    public String viewHref(RevisionInfo revision) {
        return RevisionMount.pathOf(revision);
    }

    public String changesHref(RevisionInfo revision) {
        return back.keptIn(
                        DifferencesPage.between(scenario.id(), revision.number() - 1, scenario.id(), revision.number()))
                .href();
    }

    /** Names the revision that the reader saw as the latest, so that the restore is refused if there is a newer one. */
    public String restoreHref(RevisionInfo revision) {
        return Address.of(viewHref(revision) + "/restore")
                .with("base", scenario.revision())
                .href();
    }
}
