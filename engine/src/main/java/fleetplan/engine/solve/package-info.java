/** The way in: {@link fleetplan.engine.solve.Solver} turns a scenario into a result. */
@NullMarked
package fleetplan.engine.solve;

import org.jspecify.annotations.NullMarked;
