package fleetplan.persistence.links;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a share link opens, and until when.
 *
 * @param revision the one that the link is frozen at, or null to follow the latest
 * @param landing the view that the recipient sees first, as the end of an address
 * @param expiresAt null for never
 */
public record LinkTerms(
        String scenarioId,
        @Nullable Integer revision,
        String label,
        String landing,
        @Nullable Instant expiresAt) {}
