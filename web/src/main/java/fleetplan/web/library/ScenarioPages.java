package fleetplan.web.library;

/** The addresses of the pages about a saved scenario, which link to each other. */
public final class ScenarioPages {
    private ScenarioPages() {}

    public static String share(String scenarioId) {
        return Library.pathOf(scenarioId) + "/share";
    }

    public static String history(String scenarioId) {
        return Library.pathOf(scenarioId) + "/history";
    }
}
