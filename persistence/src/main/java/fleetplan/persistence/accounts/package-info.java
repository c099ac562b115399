/** Members and the ways they prove who they are. Passwords and tokens are stored only as hashes. */
@NullMarked
package fleetplan.persistence.accounts;

import org.jspecify.annotations.NullMarked;
