/** What the user assumes: immutable values, all checked when a {@link fleetplan.engine.scenario.Scenario} is made. */
@NullMarked
package fleetplan.engine.scenario;

import org.jspecify.annotations.NullMarked;
