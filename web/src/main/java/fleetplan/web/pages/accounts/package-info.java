/** Signing in, one-time links, a member's own account, and the administrator's list of members. */
@NullMarked
package fleetplan.web.pages.accounts;

import org.jspecify.annotations.NullMarked;
