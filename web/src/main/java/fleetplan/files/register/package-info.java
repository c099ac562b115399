/**
 * Reads an asset register. {@link fleetplan.files.register.Layout} finds what each column holds, and
 * {@link fleetplan.files.register.Reading} turns every row into units or says why it was left out.
 */
@NullMarked
package fleetplan.files.register;

import org.jspecify.annotations.NullMarked;
