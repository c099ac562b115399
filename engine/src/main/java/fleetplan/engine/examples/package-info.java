/** Ready-made scenarios. */
@NullMarked
package fleetplan.engine.examples;

import org.jspecify.annotations.NullMarked;
