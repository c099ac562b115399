package fleetplan.persistence.accounts;

import java.time.Instant;

/** A bearer token as its owner sees it listed. The secret itself is shown only once. */
public record ApiToken(String id, String label, Instant createdAt) {}
