package fleetplan.persistence.scenarios;

import java.time.Instant;

/** A scenario as lists show it, at its latest revision. */
public record ScenarioSummary(
        String id,
        int revision,
        String name,
        String headline,
        long units,
        int classes,
        Instant changedAt,
        String changedBy,
        boolean archived) {}
