/** What every route needs: who may call it, who is calling, addresses and refusals. */
@NullMarked
package fleetplan.web.http;

import org.jspecify.annotations.NullMarked;
