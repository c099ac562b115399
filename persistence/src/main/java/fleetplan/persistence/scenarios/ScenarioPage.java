package fleetplan.persistence.scenarios;

import java.util.List;

/** One page of a list. {@code total} counts the matches on all pages, of which there is at least one. */
public record ScenarioPage(List<ScenarioSummary> scenarios, int total, int page, int pages) {
    public ScenarioPage {
        scenarios = List.copyOf(scenarios);
    }
}
