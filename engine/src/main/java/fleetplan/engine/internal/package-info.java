/** Nothing in this package or below it is API. It may change or go in any release. */
@Internal
@NullMarked
package fleetplan.engine.internal;

import org.jspecify.annotations.NullMarked;
