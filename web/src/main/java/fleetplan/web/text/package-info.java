/** Reads numbers and dates as people type them, for forms, pastes and files alike. */
@NullMarked
package fleetplan.web.text;

import org.jspecify.annotations.NullMarked;
