package fleetplan.persistence.scenarios;

/** How a save ended. */
public sealed interface SaveOutcome {
    /** The revision is on disk. */
    record Saved(RevisionInfo revision) implements SaveOutcome {}

    /** Nothing was stored, because the new revision was not based on this, the latest revision. */
    record Conflict(int latestRevision) implements SaveOutcome {}
}
