/** The downloads of a whole scenario, as a workbook or as JSON, and the upload of that JSON. */
@NullMarked
package fleetplan.web.pages.export;

import org.jspecify.annotations.NullMarked;
