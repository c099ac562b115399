/** Numbers, dates and names as text: read as people type them, and worded as pages show them. */
@NullMarked
package fleetplan.text;

import org.jspecify.annotations.NullMarked;
