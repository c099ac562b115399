/** Read-only links for people without an account: making them, and what they open. */
@NullMarked
package fleetplan.web.pages.sharing;

import org.jspecify.annotations.NullMarked;
