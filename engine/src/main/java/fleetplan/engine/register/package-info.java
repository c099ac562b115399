/** From the units in an asset register to a scenario: their ages, their classes, and each class's price and life. */
@NullMarked
package fleetplan.engine.register;

import org.jspecify.annotations.NullMarked;
