/** Ways to get by-age curves: from a price and a life, from observations, and past the observed ages. */
@NullMarked
package fleetplan.engine.curves;

import org.jspecify.annotations.NullMarked;
