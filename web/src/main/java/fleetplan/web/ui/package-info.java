/** The parts that all pages are made of: the frame, the views of tables and charts, pickers and pagers. */
@NullMarked
package fleetplan.web.ui;

import org.jspecify.annotations.NullMarked;
