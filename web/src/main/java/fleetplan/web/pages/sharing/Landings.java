package fleetplan.web.pages.sharing;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.http.Address;
import fleetplan.web.http.ScenarioPages;
import fleetplan.web.ui.Csv;
import fleetplan.web.ui.Option;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import java.util.List;

/** The views that a link can open on. A landing is the end of a view's address, such as {@code /fleet?class=2}. */
record Landings(List<ResultView> views) {
    /** The view at an address under a scenario or one of its revisions; the first view for any other address. */
    String of(Address address) {
        String slug = address.path().replaceFirst("^(" + ScenarioPages.pathOf("[^/]+") + "(/revisions/\\d+)?)?/?", "");
        return views.stream().anyMatch(view -> view.slug().equals(slug)) || slug.isEmpty()
                ? ViewRequest.withoutChanges(
                                new Address("/" + (slug.isEmpty() ? views.get(0).slug() : slug), address.parameters()))
                        .without(Csv.PARAMETER)
                        .href()
                : "/" + views.get(0).slug();
    }

    String title(String landing) {
        return views.stream()
                .filter(view -> isAt(view, landing))
                .findFirst()
                .orElse(views.get(0))
                .title();
    }

    /** The tabs, of which the chosen one keeps its strategy, class and other choices. */
    List<Option> options(String chosen, Scenario scenario) {
        return views.stream()
                .filter(view -> (view.tab().equals(view.slug()) && view.appliesTo(scenario)) || isAt(view, chosen))
                .map(view -> new Option(isAt(view, chosen) ? chosen : "/" + view.slug(), view.title()))
                .toList();
    }

    private static boolean isAt(ResultView view, String landing) {
        return Address.parse(landing).path().equals("/" + view.slug());
    }
}
