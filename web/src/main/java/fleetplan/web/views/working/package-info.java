/** A textbook problem's answer: its value, its optimal sequences and its working. */
@NullMarked
package fleetplan.web.views.working;

import org.jspecify.annotations.NullMarked;
