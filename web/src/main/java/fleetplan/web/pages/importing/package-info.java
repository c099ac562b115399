/**
 * The import pages: upload a register, check how it was read, tidy its classes. The file waits in memory, and every
 * choice about it is in the address, so that reload and Back work.
 */
@NullMarked
package fleetplan.web.pages.importing;

import org.jspecify.annotations.NullMarked;
