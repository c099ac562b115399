package fleetplan.web.http;

/** The addresses of the pages about a saved scenario, which link to each other. */
public final class ScenarioPages {
    private ScenarioPages() {}

    public static String pathOf(String scenarioId) {
        return "/scenarios/" + scenarioId;
    }

    public static String share(String scenarioId) {
        return pathOf(scenarioId) + "/share";
    }

    public static String working(String scenarioId) {
        return pathOf(scenarioId) + "/working";
    }

    public static String history(String scenarioId) {
        return pathOf(scenarioId) + "/history";
    }
}
