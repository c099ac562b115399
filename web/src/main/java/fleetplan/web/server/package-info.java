/** Puts the features together behind one HTTP server. */
@NullMarked
package fleetplan.web.server;

import org.jspecify.annotations.NullMarked;
