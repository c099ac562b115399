/** Turns an uploaded or pasted spreadsheet into rows of text. Start at {@link fleetplan.files.sheet.Spreadsheet}. */
@NullMarked
package fleetplan.files.sheet;

import org.jspecify.annotations.NullMarked;
