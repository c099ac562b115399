package fleetplan.web.ui;

/**
 * The view of a link or token to pass on, which can be selected by hand where scripts do not run.
 *
 * @param isLink whether it is an address, not a bare token
 */
public record Copyable(String id, String label, String text, boolean isLink) {}
