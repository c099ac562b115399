/** The saved scenarios: the one way that pages store them. */
@NullMarked
package fleetplan.library;

import org.jspecify.annotations.NullMarked;
