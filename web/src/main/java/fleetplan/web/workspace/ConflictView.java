package fleetplan.web.workspace;

/** The view of a save that met someone else's newer revision. It carries the unsaved version, so neither is lost. */
public record ConflictView(
        Opened theirs, String theirHeadline, String myName, String myHeadline, String myDocument, String address) {}
