package fleetplan.web.pages.sharing;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Option;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Tabs;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;

/** The views that a link can open on. A landing is the end of a view's address, such as {@code /fleet?class=2}. */
record Landings(Tabs tabs, Scenario scenario) {
    /** The view at an address under a scenario or one of its revisions; the opening view for any other address. */
    String of(Address address) {
        String slug = address.path().replaceFirst("^(" + ScenarioPages.pathOf("[^/]+") + "(/revisions/\\d+)?)?/?", "");
        String opening = "/" + tabs.opening(scenario).slug();
        return slug.isEmpty()
                        || tabs.views().stream().anyMatch(view -> view.slug().equals(slug))
                ? ViewRequest.withoutChanges(new Address(slug.isEmpty() ? opening : "/" + slug, address.parameters()))
                        .without(Csv.PARAMETER)
                        .href()
                : opening;
    }

    ResultView viewAt(String landing) {
        return tabs.views().stream()
                .filter(view -> isAt(view, landing))
                .findFirst()
                .orElse(tabs.opening(scenario));
    }

    /** The views under the tabs, of which the chosen one keeps its strategy, class and other choices. */
    List<Option> options(String chosen) {
        List<ResultView> listed = tabs.listed(scenario, viewAt(chosen));
        return tabs.views().stream()
                .filter(view -> listed.contains(view) || isAt(view, chosen))
                .map(view -> new Option(isAt(view, chosen) ? chosen : "/" + view.slug(), view.title()))
                .toList();
    }

    private static boolean isAt(ResultView view, String landing) {
        return Address.parse(landing).path().equals("/" + view.slug());
    }
}
