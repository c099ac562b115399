/** The list of classes with its bulk actions, which the Classes view and the import both show. */
@NullMarked
package fleetplan.web.classlist;

import org.jspecify.annotations.NullMarked;
