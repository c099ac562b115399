package fleetplan.web.ui;

/** What an edit would do, beside the button that makes it. */
public record Proposal(String sentence, String button, String action) {}
