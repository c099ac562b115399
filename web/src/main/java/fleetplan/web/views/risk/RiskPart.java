package fleetplan.web.views.risk;

/** The parts of the Risk tab, each with an address of its own. */
enum RiskPart {
    STRESS("risk", "Stress tests"),
    SIMULATION("risk/simulation", "Simulation"),
    SENSITIVITY("risk/sensitivity", "Sensitivity"),
    HORIZON("risk/horizon", "Horizon check");

    private final String slug;
    private final String label;

    RiskPart(String slug, String label) {
        this.slug = slug;
        this.label = label;
    }

    String slug() {
        return slug;
    }

    String label() {
        return label;
    }
}
