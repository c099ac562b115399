/** The assumptions beside the results: a scenario as form fields, and back. Fields are named by their paths in the format. */
@NullMarked
package fleetplan.web.editor;

import org.jspecify.annotations.NullMarked;
