/** The JSON routes for programs, as docs/openapi.json describes them. */
@NullMarked
package fleetplan.web.api;

import org.jspecify.annotations.NullMarked;
