/** Opening, migrating, durably writing and backing up the database, on H2 or PostgreSQL. */
@NullMarked
package fleetplan.persistence.db;

import org.jspecify.annotations.NullMarked;
