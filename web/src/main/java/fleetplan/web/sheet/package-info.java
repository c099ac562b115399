/** Turns an uploaded or pasted spreadsheet into rows of text. Start at {@link fleetplan.web.sheet.Spreadsheet}. */
@NullMarked
package fleetplan.web.sheet;

import org.jspecify.annotations.NullMarked;
