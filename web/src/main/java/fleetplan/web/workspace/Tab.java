package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import java.util.List;

/** One tab of a scenario's page, with the views under it. It opens on the first. */
public record Tab(String title, List<ResultView> views) {
    public Tab {
        views = List.copyOf(views);
    }

    public Tab(String title, ResultView... views) {
        this(title, List.of(views));
    }

    ResultView first() {
        return views.get(0);
    }

    /** The views that are linked under it while one is shown. */
    List<ResultView> listed(Scenario scenario, ResultView shown) {
        return views.stream()
                .filter(view -> view.parent().equals(view.slug()))
                .filter(view -> view.appliesTo(scenario) || view.slug().equals(shown.parent()))
                .toList();
    }
}
