package fleetplan.reports.changes;

/**
 * One assumption that is not the same in two scenarios.
 *
 * @param owner the class or strategy that it belongs to; empty for the scenario as a whole
 */
public record Difference(String owner, String assumption, String before, String after) {}
