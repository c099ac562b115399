/** A scenario's revisions: viewing and restoring them, and what differs between two revisions or two scenarios. */
@NullMarked
package fleetplan.web.pages.history;

import org.jspecify.annotations.NullMarked;
