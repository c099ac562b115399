/** Forms that keep what was typed and say what is wrong beside the field. */
@NullMarked
package fleetplan.web.ui.form;

import org.jspecify.annotations.NullMarked;
