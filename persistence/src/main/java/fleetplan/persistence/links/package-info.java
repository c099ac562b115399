/** Read-only links to scenarios, for people without an account. */
@NullMarked
package fleetplan.persistence.links;

import org.jspecify.annotations.NullMarked;
