/**
 * Reads an asset register. {@link fleetplan.web.register.Layout} finds what each column holds, and
 * {@link fleetplan.web.register.Reading} turns every row into units or says why it was left out.
 */
@NullMarked
package fleetplan.web.register;

import org.jspecify.annotations.NullMarked;
