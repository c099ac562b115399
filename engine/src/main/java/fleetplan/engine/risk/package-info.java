/**
 * How plans hold up when forecasts are wrong. Strategies are compared on their <em>long-run value</em>: the present
 * value of the reported periods plus the closing fleet, valued as in the long-run loss. Work is bounded by counts and
 * never by the clock, so every machine gives the same figures.
 */
@NullMarked
package fleetplan.engine.risk;

import org.jspecify.annotations.NullMarked;
