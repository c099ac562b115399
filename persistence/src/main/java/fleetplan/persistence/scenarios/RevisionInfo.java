package fleetplan.persistence.scenarios;

import java.time.Instant;

/** Who saved a revision, when and why. Revisions are numbered from 1. */
public record RevisionInfo(
        String scenarioId, int number, String name, String headline, String author, String note, Instant savedAt) {}
