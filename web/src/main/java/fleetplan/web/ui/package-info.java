/** The parts that all pages are made of: the frame, tables, charts and pagers. */
@NullMarked
package fleetplan.web.ui;

import org.jspecify.annotations.NullMarked;
