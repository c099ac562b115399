package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.Link;
import java.util.List;

/**
 * The tabs of a scenario's page.
 *
 * @param plan where a scenario with a chosen strategy opens
 * @param comparison where any other opens
 */
public record Tabs(List<Tab> all, Tab plan, Tab comparison) {
    public Tabs {
        all = List.copyOf(all);
    }

    public List<ResultView> views() {
        return all.stream().flatMap(tab -> tab.views().stream()).toList();
    }

    /** What a scenario's bare address shows. */
    public ResultView opening(Scenario scenario) {
        return (scenario.choice().strategy() == null ? comparison : plan).first();
    }

    /** The views that have a link under some tab. */
    public List<ResultView> listed(Scenario scenario, ResultView shown) {
        return all.stream().flatMap(tab -> tab.listed(scenario, shown).stream()).toList();
    }

    List<Link> links(ViewRequest request, ResultView shown) {
        return all.stream()
                .map(tab -> new Link(
                        tab.title(),
                        request.addressOf(tab.first().slug()).href(),
                        tab.views().contains(shown)))
                .toList();
    }

    /** The views under the open tab; none where it has only one. */
    List<Link> linksWithin(ViewRequest request, ResultView shown) {
        List<Link> links = all.stream()
                .filter(tab -> tab.views().contains(shown))
                .flatMap(tab -> tab.listed(request.scenario(), shown).stream())
                .map(view -> new Link(
                        view.label(),
                        request.addressOf(view.slug()).href(),
                        view.slug().equals(shown.parent())))
                .toList();
        return links.size() > 1 ? links : List.of();
    }
}
