/** Finding, merging, renaming and removing classes in bulk, during an import or in a scenario. */
@NullMarked
package fleetplan.web.views.classes;

import org.jspecify.annotations.NullMarked;
