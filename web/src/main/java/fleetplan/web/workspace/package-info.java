/**
 * A scenario's page: assumptions beside results. Features plug in as views, edits and downloads, and the same page is
 * mounted wherever a scenario can be opened.
 */
@NullMarked
package fleetplan.web.workspace;

import org.jspecify.annotations.NullMarked;
